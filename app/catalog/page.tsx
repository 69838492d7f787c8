import { CatalogScreen } from '@/components/catalog/CatalogScreen';

export const metadata = { title: 'Catalog' };

export default function CatalogPage() {
  return <CatalogScreen />;
}
