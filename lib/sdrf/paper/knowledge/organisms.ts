// Broad groups of organisms, by genus.

const genera = (names: string) => new RegExp(`^(?:${names.trim().split(/\s+/).join('|')}) `);

const MAMMALS = `Homo Mus Rattus Bos Sus Ovis Capra Equus Canis Felis Oryctolagus Cavia Mesocricetus Cricetulus Mustela
  Heterocephalus Macaca Callithrix Pan Chlorocebus`;
const MAMMAL = genera(MAMMALS);

const PROKARYOTE =
  genera(`\\w+bacter(?:ium)? \\w+bacillus Bacillus Staphylococcus Streptococcus Enterococcus Lactococcus Pseudomonas Streptomyces Escherichia Salmonella
  Listeria Clostridioides Clostridium Klebsiella Vibrio Haemophilus Neisseria Bacteroides Synechocystis \\w+coccus \\w+monas
  Shigella Yersinia Legionella Burkholderia Brucella Bordetella Borrelia Chlamydia Francisella Mycoplasma Shewanella Rhizobium
  Sinorhizobium Nostoc Anabaena Thermus Thermotoga Akkermansia Sulfolobus Haloferax Methano\\w+`);

const NAMED_LIKE_ONE = genera(
  `Cryptococcus Echinococcus Haematococcus Ostreococcus Chlamydomonas Trichomonas Micromonas`,
);

/** By the name of the template for each. The first that fits is meant. */
const GROUPS = {
  human: /^Homo sapiens$/,
  vertebrates: genera(`${MAMMALS} Danio Gallus Meleagris Xenopus Oryzias Salmo Oncorhynchus`),
  invertebrates: genera('Drosophila Caenorhabditis Apis Bombyx Anopheles Aedes Daphnia Schistosoma'),
  plants: genera(`Arabidopsis Oryza Zea Triticum Hordeum Glycine Solanum Nicotiana Vitis Medicago Brassica Sorghum
    Camellia Gossypium Cicer Pisum Spinacia Malus Cucumis Arachis`),
};

export function isMammal(organism: string): boolean {
  return MAMMAL.test(organism);
}

export function isProkaryote(organism: string): boolean {
  return PROKARYOTE.test(organism) && !NAMED_LIKE_ONE.test(organism);
}

/** Nothing for a microbe, or for a genus that is not listed. */
export function templateOfOrganism(organism: string): string | undefined {
  return Object.entries(GROUPS).find(([, members]) => members.test(organism))?.[0];
}
