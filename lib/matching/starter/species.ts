import { terms } from './parse';

export const SPECIES = terms(`
Homo sapiens | human | NCBITaxon:9606
Mus musculus | mouse; house mouse | NCBITaxon:10090
Rattus norvegicus | rat; Norway rat; brown rat | NCBITaxon:10116
Danio rerio | zebrafish | NCBITaxon:7955
Drosophila melanogaster | fruit fly; ~fly; ~Drosophila | NCBITaxon:7227
Caenorhabditis elegans | C. elegans; ~worm; ~nematode | NCBITaxon:6239
Saccharomyces cerevisiae | baker's yeast; budding yeast; ~yeast | NCBITaxon:4932
Schizosaccharomyces pombe | fission yeast | NCBITaxon:4896
Escherichia coli | E. coli | NCBITaxon:562
Arabidopsis thaliana | thale cress; ~Arabidopsis | NCBITaxon:3702
Bos taurus | cow; cattle; bovine | NCBITaxon:9913
Sus scrofa | pig; swine; porcine | NCBITaxon:9823
Ovis aries | sheep; ovine | NCBITaxon:9940
Capra hircus | goat; caprine | NCBITaxon:9925
Equus caballus | horse; equine | NCBITaxon:9796
Canis lupus familiaris | dog; canine; Canis familiaris | NCBITaxon:9615
Felis catus | cat; feline | NCBITaxon:9685
Oryctolagus cuniculus | rabbit | NCBITaxon:9986
Cavia porcellus | guinea pig | NCBITaxon:10141
Mesocricetus auratus | golden hamster; Syrian hamster | NCBITaxon:10036
Cricetulus griseus | Chinese hamster | NCBITaxon:10029
Mustela putorius furo | ferret | NCBITaxon:9669
Heterocephalus glaber | naked mole-rat | NCBITaxon:10181
Macaca mulatta | rhesus macaque; rhesus monkey | NCBITaxon:9544
Macaca fascicularis | cynomolgus monkey; crab-eating macaque | NCBITaxon:9541
Callithrix jacchus | common marmoset | NCBITaxon:9483
Pan troglodytes | chimpanzee | NCBITaxon:9598
Chlorocebus sabaeus | green monkey | NCBITaxon:60711
Gallus gallus | chicken | NCBITaxon:9031
Meleagris gallopavo | turkey | NCBITaxon:9103
Xenopus laevis | African clawed frog | NCBITaxon:8355
Xenopus tropicalis | western clawed frog
Oryzias latipes | medaka | NCBITaxon:8090
Salmo salar | Atlantic salmon | NCBITaxon:8030
Oncorhynchus mykiss | rainbow trout | NCBITaxon:8022
Apis mellifera | honey bee | NCBITaxon:7460
Bombyx mori | silkworm | NCBITaxon:7091
Anopheles gambiae | African malaria mosquito | NCBITaxon:7165
Aedes aegypti | yellow fever mosquito | NCBITaxon:7159
Daphnia magna | | NCBITaxon:35525
Oryza sativa | rice | NCBITaxon:4530
Zea mays | maize; corn | NCBITaxon:4577
Triticum aestivum | wheat; bread wheat | NCBITaxon:4565
Hordeum vulgare | barley | NCBITaxon:4513
Glycine max | soybean | NCBITaxon:3847
Solanum lycopersicum | tomato | NCBITaxon:4081
Solanum tuberosum | potato | NCBITaxon:4113
Nicotiana tabacum | tobacco | NCBITaxon:4097
Nicotiana benthamiana | | NCBITaxon:4100
Vitis vinifera | grape; grapevine | NCBITaxon:29760
Medicago truncatula | barrel medic | NCBITaxon:3880
Brassica napus | rapeseed; canola | NCBITaxon:3708
Sorghum bicolor | sorghum | NCBITaxon:4558
Camellia sinensis | tea plant | NCBITaxon:4442
Chlamydomonas reinhardtii | | NCBITaxon:3055
Candida albicans | | NCBITaxon:5476
Cryptococcus neoformans | | NCBITaxon:5207
Aspergillus fumigatus | | NCBITaxon:746128
Aspergillus niger | | NCBITaxon:5061
Aspergillus nidulans
Neurospora crassa | | NCBITaxon:5141
Yarrowia lipolytica | | NCBITaxon:4952
Dictyostelium discoideum | | NCBITaxon:44689
Plasmodium falciparum | malaria parasite | NCBITaxon:5833
Toxoplasma gondii | | NCBITaxon:5811
Trypanosoma brucei | | NCBITaxon:5691
Trypanosoma cruzi | | NCBITaxon:5693
Leishmania major | | NCBITaxon:5664
Schistosoma mansoni | | NCBITaxon:6183
Bacillus subtilis | | NCBITaxon:1423
Bacillus cereus | | NCBITaxon:1396
Bacillus anthracis | | NCBITaxon:1392
Staphylococcus aureus | | NCBITaxon:1280
Staphylococcus epidermidis | | NCBITaxon:1282
Streptococcus pneumoniae | | NCBITaxon:1313
Streptococcus pyogenes | | NCBITaxon:1314
Streptococcus mutans | | NCBITaxon:1309
Enterococcus faecalis | | NCBITaxon:1351
Enterococcus faecium | | NCBITaxon:1352
Listeria monocytogenes | | NCBITaxon:1639
Lactococcus lactis | | NCBITaxon:1358
Clostridioides difficile | Clostridium difficile
Corynebacterium glutamicum | | NCBITaxon:1718
Mycobacterium tuberculosis | | NCBITaxon:1773
Mycobacterium smegmatis | | NCBITaxon:1772
Streptomyces coelicolor | | NCBITaxon:1902
Pseudomonas aeruginosa | | NCBITaxon:287
Pseudomonas putida | | NCBITaxon:303
Salmonella enterica | | NCBITaxon:28901
Klebsiella pneumoniae | | NCBITaxon:573
Acinetobacter baumannii | | NCBITaxon:470
Vibrio cholerae | | NCBITaxon:666
Helicobacter pylori | | NCBITaxon:210
Campylobacter jejuni | | NCBITaxon:197
Haemophilus influenzae | | NCBITaxon:727
Neisseria meningitidis | | NCBITaxon:487
Bacteroides thetaiotaomicron | | NCBITaxon:818
Bacteroides fragilis | | NCBITaxon:817
Akkermansia muciniphila | | NCBITaxon:239935
Influenza A virus | | NCBITaxon:11320
Human immunodeficiency virus 1 | HIV-1 | NCBITaxon:11676
Severe acute respiratory syndrome coronavirus 2 | SARS-CoV-2`);
