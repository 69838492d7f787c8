import { table } from './table';

/** Much-studied organisms that have had several scientific names. A taxonomy of any age has one of them. */
export const RENAMED_ORGANISMS = table(`
  Botrytis cinerea: Botryotinia fuckeliana; Fusarium graminearum: Gibberella zeae; Fusarium verticillioides: Gibberella moniliformis
  Fusarium fujikuroi: Gibberella fujikuroi; Fusarium solani: Nectria haematococca; Aspergillus nidulans: Emericella nidulans
  Trichoderma reesei: Hypocrea jecorina; Pyricularia oryzae: Magnaporthe oryzae; Zymoseptoria tritici: Mycosphaerella graminicola, Septoria tritici
  Parastagonospora nodorum: Phaeosphaeria nodorum, Stagonospora nodorum; Bipolaris maydis: Cochliobolus heterostrophus
  Fulvia fulva: Passalora fulva, Cladosporium fulvum; Rhizoctonia solani: Thanatephorus cucumeris; Mycosarcoma maydis: Ustilago maydis
  Blumeria graminis: Erysiphe graminis; Golovinomyces orontii: Erysiphe orontii; Golovinomyces cichoracearum: Erysiphe cichoracearum
  Hyaloperonospora parasitica: Peronospora parasitica; Rhizophagus intraradices: Glomus intraradices; Funneliformis mosseae: Glomus mosseae
  Serendipita indica: Piriformospora indica; Coprinopsis cinerea: Coprinus cinereus; Histoplasma capsulatum: Ajellomyces capsulatus
  Talaromyces marneffei: Penicillium marneffei; Cryptococcus neoformans: Filobasidiella neoformans; Komagataella pastoris: Pichia pastoris
  Ogataea polymorpha: Hansenula polymorpha; Scheffersomyces stipitis: Pichia stipitis; Nakaseomyces glabratus: Candida glabrata
  Pichia kudriavzevii: Candida krusei, Issatchenkia orientalis; Eremothecium gossypii: Ashbya gossypii; Candidozyma auris: Candida auris
  Cutibacterium acnes: Propionibacterium acnes; Clostridioides difficile: Clostridium difficile, Peptoclostridium difficile
  Acetivibrio thermocellus: Clostridium thermocellum, Ruminiclostridium thermocellum; Klebsiella aerogenes: Enterobacter aerogenes
  Lactiplantibacillus plantarum: Lactobacillus plantarum; Lacticaseibacillus rhamnosus: Lactobacillus rhamnosus
  Lacticaseibacillus casei: Lactobacillus casei; Limosilactobacillus reuteri: Lactobacillus reuteri; Priestia megaterium: Bacillus megaterium
  Mycolicibacterium smegmatis: Mycobacterium smegmatis; Mycobacteroides abscessus: Mycobacterium abscessus
  Mycoplasmoides pneumoniae: Mycoplasma pneumoniae; Chlamydia pneumoniae: Chlamydophila pneumoniae; Borreliella burgdorferi: Borrelia burgdorferi
  Phocaeicola vulgatus: Bacteroides vulgatus; Segatella copri: Prevotella copri; Agathobacter rectalis: Eubacterium rectale
  Agrobacterium tumefaciens: Rhizobium radiobacter; Sinorhizobium meliloti: Ensifer meliloti, Rhizobium meliloti
  Cupriavidus necator: Ralstonia eutropha, Alcaligenes eutrophus; Cereibacter sphaeroides: Rhodobacter sphaeroides
  Caulobacter vibrioides: Caulobacter crescentus; Aliivibrio fischeri: Vibrio fischeri; Cronobacter sakazakii: Enterobacter sakazakii
  Pectobacterium carotovorum: Erwinia carotovora; Dickeya chrysanthemi: Erwinia chrysanthemi; Burkholderia cepacia: Pseudomonas cepacia
  Aggregatibacter actinomycetemcomitans: Actinobacillus actinomycetemcomitans; Enterococcus faecalis: Streptococcus faecalis
  Salmonella enterica subsp. enterica serovar Typhimurium: Salmonella typhimurium; Salmonella enterica subsp. enterica serovar Typhi: Salmonella typhi
  Salmonella enterica subsp. enterica serovar Enteritidis: Salmonella enteritidis; Saccharolobus solfataricus: Sulfolobus solfataricus
  Methanocaldococcus jannaschii: Methanococcus jannaschii; Giardia intestinalis: Giardia lamblia, Giardia duodenalis
  Solanum lycopersicum: Lycopersicon esculentum; Physcomitrium patens: Physcomitrella patens; Erythranthe guttata: Mimulus guttatus
  Eutrema salsugineum: Thellungiella salsuginea; Noccaea caerulescens: Thlaspi caerulescens; Cenchrus americanus: Pennisetum glaucum
  Danio rerio: Brachydanio rerio; Takifugu rubripes: Fugu rubripes; Xenopus tropicalis: Silurana tropicalis; Rhinella marina: Bufo marinus
  Aquarana catesbeiana: Rana catesbeiana, Lithobates catesbeianus; Chlorocebus aethiops: Cercopithecus aethiops
  Neogale vison: Neovison vison, Mustela vison; Magallana gigas: Crassostrea gigas; Penaeus vannamei: Litopenaeus vannamei
  Human herpesvirus 1: Human alphaherpesvirus 1; Human herpesvirus 2: Human alphaherpesvirus 2; Human herpesvirus 3: Human alphaherpesvirus 3
  Human herpesvirus 4: Human gammaherpesvirus 4; Human herpesvirus 5: Human betaherpesvirus 5; Human herpesvirus 8: Human gammaherpesvirus 8`);

/** Common names, and the short forms of the bench. */
export const COMMON_ORGANISMS = table(`
  Homo sapiens: patient, person, people, participant, volunteer, subject, donor, woman, man, child, infant, baby, newborn, boy, girl, adolescent
  Mus musculus: murine; Bos taurus: calf, bull, heifer, steer, ox; Sus scrofa: piglet, sow, boar, hog, minipig; Ovis aries: lamb, ewe, ram
  Gallus gallus: chick, hen, broiler, rooster; Equus caballus: mare, foal, pony, stallion; Canis lupus familiaris: puppy, beagle
  Felis catus: kitten; Equus asinus: donkey; Bubalus bubalis: ~buffalo; Camelus dromedarius: ~camel; Mesocricetus auratus: ~hamster
  Meriones unguiculatus: ~gerbil; Macaca mulatta: rhesus; Macaca fascicularis: cynomolgus; Callithrix jacchus: marmoset
  Pan troglodytes: chimp; Papio anubis: ~baboon; Pongo pygmaeus: ~orangutan; Monodelphis domestica: ~opossum; Anas platyrhynchos: ~duck
  Anser anser: ~goose; Coturnix japonica: ~quail; Columba livia: pigeon; Ambystoma mexicanum: axolotl; Takifugu rubripes: fugu, ~pufferfish
  Salmo salar: ~salmon; Oncorhynchus mykiss: ~trout; Cyprinus carpio: ~carp; Gadus morhua: ~cod; Oreochromis niloticus: ~tilapia
  Gasterosteus aculeatus: ~stickleback; Dicentrarchus labrax: ~sea bass; Sparus aurata: ~sea bream; Ictalurus punctatus: ~catfish
  Apis mellifera: ~bee, honeybee; Bombus terrestris: ~bumblebee; Tribolium castaneum: ~flour beetle; Strongylocentrotus purpuratus: ~sea urchin
  Medicago sativa: alfalfa, lucerne; Pisum sativum: pea; Phaseolus vulgaris: ~bean; Cicer arietinum: chickpea; Arachis hypogaea: peanut
  Glycine max: soy, soya; Avena sativa: oat; Secale cereale: rye; Gossypium hirsutum: ~cotton; Helianthus annuus: sunflower
  Brassica napus: oilseed rape; Brassica oleracea: cabbage; Beta vulgaris: sugar beet; Saccharum officinarum: sugarcane
  Manihot esculenta: cassava; Capsicum annuum: ~pepper; Allium cepa: onion; Lactuca sativa: lettuce; Malus domestica: apple
  Citrus sinensis: ~orange; Musa acuminata: ~banana; Coffea arabica: ~coffee; Theobroma cacao: cocoa; Populus trichocarpa: ~poplar
  Staphylococcus aureus: MRSA, MSSA, staph; Streptococcus pneumoniae: pneumococcus, pneumococci, pneumococcal
  Neisseria meningitidis: meningococcus, meningococci, meningococcal; Neisseria gonorrhoeae: gonococcus, gonococci, gonococcal
  Streptococcus pyogenes: group A streptococcus, GAS; Streptococcus agalactiae: group B streptococcus, GBS
  Mycobacterium tuberculosis: Mtb, tubercle bacillus; Escherichia coli: ~EHEC, ~EPEC, ~ETEC, ~UPEC, ~STEC; Clostridioides difficile: C. diff
  Hepatitis A virus: HAV; Hepatitis B virus: HBV; Hepatitis C virus: HCV; Hepatitis E virus: HEV; Human herpesvirus 1: HSV-1
  Human herpesvirus 2: HSV-2; Human herpesvirus 3: VZV, varicella-zoster virus; Human herpesvirus 4: EBV, Epstein-Barr virus
  Human herpesvirus 5: HCMV, ~CMV, human cytomegalovirus; Human herpesvirus 8: KSHV, HHV-8; Human papillomavirus: HPV
  Human immunodeficiency virus: ~HIV; Simian immunodeficiency virus: SIV; Human T-lymphotropic virus 1: HTLV-1; Influenza A virus: IAV
  Human respiratory syncytial virus: ~RSV; Vesicular stomatitis virus: VSV; Lymphocytic choriomeningitis virus: LCMV; Dengue virus: DENV
  Zika virus: ZIKV; West Nile virus: WNV; Murine leukemia virus: MLV, MuLV; Mouse mammary tumor virus: MMTV; Simian virus 40: SV40
  Adeno-associated virus: AAV; Tobacco mosaic virus: TMV; Cauliflower mosaic virus: CaMV; Foot-and-mouth disease virus: FMDV`);

/** More that are so much studied that an initial is enough for their genus. */
export const STUDIED_ORGANISMS = table(`
  Drosophila: simulans, yakuba, erecta, ananassae, pseudoobscura, virilis, sechellia, mojavensis; Caenorhabditis: briggsae, remanei
  Anopheles: stephensi, funestus, arabiensis; Aedes: albopictus; Culex: pipiens, quinquefasciatus; Glossina: morsitans; Musca: domestica
  Manduca: sexta; Spodoptera: frugiperda; Helicoverpa: armigera; Nasonia: vitripennis; Acyrthosiphon: pisum; Ixodes: scapularis, ricinus
  Daphnia: pulex; Ciona: intestinalis; Nematostella: vectensis; Hydra: vulgaris; Aplysia: californica; Schmidtea: mediterranea
  Brugia: malayi; Onchocerca: volvulus; Ascaris: suum, lumbricoides; Haemonchus: contortus; Trichinella: spiralis; Fasciola: hepatica
  Schistosoma: japonicum, haematobium; Plasmodium: vivax, berghei, yoelii, chabaudi, knowlesi, malariae, ovale
  Leishmania: donovani, infantum, mexicana, braziliensis, amazonensis; Entamoeba: histolytica; Cryptosporidium: parvum
  Trichomonas: vaginalis; Tetrahymena: thermophila; Paramecium: tetraurelia; Phytophthora: infestans, sojae; Phaeodactylum: tricornutum
  Thalassiosira: pseudonana; Saccharomyces: paradoxus, bayanus; Kluyveromyces: lactis; Candida: tropicalis, parapsilosis, dubliniensis
  Aspergillus: oryzae, flavus, terreus; Fusarium: oxysporum; Penicillium: chrysogenum; Magnaporthe: grisea; Pneumocystis: carinii, jirovecii
  Arabidopsis: lyrata; Brassica: rapa; Lotus: japonicus; Brachypodium: distachyon; Marchantia: polymorpha; Antirrhinum: majus
  Bacillus: thuringiensis, licheniformis; Clostridium: perfringens, botulinum, acetobutylicum, tetani; Listeria: innocua
  Streptococcus: suis, thermophilus; Lactobacillus: acidophilus; Bifidobacterium: longum; Corynebacterium: diphtheriae
  Mycobacterium: bovis, leprae, avium, marinum; Streptomyces: griseus, lividans; Mycoplasma: genitalium; Chlamydia: trachomatis
  Pseudomonas: syringae, fluorescens; Shigella: flexneri, sonnei, dysenteriae; Yersinia: pestis, enterocolitica, pseudotuberculosis
  Vibrio: parahaemolyticus, vulnificus, harveyi; Enterobacter: cloacae; Serratia: marcescens; Proteus: mirabilis; Citrobacter: rodentium
  Legionella: pneumophila; Bordetella: pertussis; Brucella: abortus, melitensis; Francisella: tularensis; Coxiella: burnetii
  Burkholderia: pseudomallei; Ralstonia: solanacearum; Xanthomonas: campestris, oryzae; Shewanella: oneidensis; Myxococcus: xanthus
  Treponema: pallidum; Leptospira: interrogans; Porphyromonas: gingivalis; Fusobacterium: nucleatum; Deinococcus: radiodurans
  Thermus: thermophilus, aquaticus; Thermotoga: maritima; Aquifex: aeolicus; Synechococcus: elongatus; Pyrococcus: furiosus`).map(
  ({ name, other }) => `${name} ${other}`,
);
