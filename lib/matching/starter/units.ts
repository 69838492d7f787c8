import { terms } from './parse';

export const MASS_UNITS = terms(`
kilogram | kg | UO:0000009
gram | g | UO:0000021
milligram | mg | UO:0000022
microgram | ug; µg; mcg | UO:0000023
nanogram | ng | UO:0000024
picogram | pg | UO:0000025
pound | lb | UO:0010034`);

export const VOLUME_UNITS = terms(`
liter | L; l | UO:0000099
deciliter | dL | UO:0000209
milliliter | mL; ml; cc | UO:0000098
microliter | uL; µL; ul | UO:0000101
nanoliter | nL | UO:0000102`);

export const LENGTH_UNITS = terms(`
meter | m | UO:0000008
centimeter | cm | UO:0000015
millimeter | mm | UO:0000016
micrometer | um; µm | UO:0000017
inch | in | UO:0010011
foot | ft | UO:0010013`);

export const TIME_UNITS = terms(`
year | y; yr | UO:0000036
month | mo | UO:0000035
week | wk | UO:0000034
day | d | UO:0000033
hour | h; hr | UO:0000032
minute | min | UO:0000031
second | s; sec | UO:0000010`);

export const DOSE_UNITS = terms(`
molar | M | UO:0000062
millimolar | mM | UO:0000063
micromolar | uM; µM | UO:0000064
nanomolar | nM | UO:0000065
picomolar | pM | UO:0000066
milligram per kilogram | mg/kg; mpk | UO:0000308
milligram per kilogram per day | mg/kg/day | UO:0000311
microgram per kilogram | ug/kg; µg/kg
gram per kilogram | g/kg
gram per liter | g/L | UO:0000175
milligram per milliliter | mg/mL | UO:0000176
microgram per milliliter | ug/mL; µg/mL | UO:0000274
nanogram per milliliter | ng/mL | UO:0000275
unit per milliliter | U/mL | UO:0000178
international unit | IU
percent | % | UO:0000187
parts per million | ppm | UO:0000169`);
