import Link from 'next/link';

export default function NotFound() {
  return (
    <div className="py-16 text-center">
      <h1>There is no page here</h1>
      <p className="mt-2">
        <Link href="/" className="link">
          Go to the start
        </Link>
      </p>
    </div>
  );
}
