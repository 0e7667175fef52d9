# What the databases call a country, where that is not its ISO 3166 code or its English name in the Unicode CLDR.
# `name` replaces that English name, `un` is the label in the UN's files of 2024, and `also` lists any other names.
AG: {name: Antigua and Barbuda}
BA: {name: Bosnia and Herzegovina}
BL: {name: Saint Barthélemy}
BN: {un: Brunei Darussalam}
BO: {un: Bolivia (Plurinational State of)}
BQ: {un: "Bonaire, Sint Eustatius and Saba"}
CD: {name: Democratic Republic of the Congo, also: [DR Congo, DRC]}
CG: {name: Congo, also: [Republic of the Congo]}
CI: {un: Côte d'Ivoire, also: [Ivory Coast]}
CV: {name: Cabo Verde}
CZ: {also: [Czech Republic]}
DE: {also: [DEUTNP, DE_TOT]}
FK: {un: Falkland Islands (Malvinas)}
FM: {un: Micronesia (Fed. States of)}
FR: {also: [FRATNP]}
GB: {also: [UK, GBR_NP, Britain]}
GR: {also: [EL]}
HK: {name: Hong Kong, un: "China, Hong Kong SAR"}
IR: {un: Iran (Islamic Republic of)}
KN: {name: Saint Kitts and Nevis}
KP: {un: Dem. People's Republic of Korea}
KR: {un: Republic of Korea, also: [Korea]}
LA: {un: Lao People's Democratic Republic}
LC: {name: Saint Lucia}
MD: {un: Republic of Moldova}
MF: {name: Saint Martin, un: Saint Martin (French part)}
MK: {name: North Macedonia}
MM: {name: Myanmar, also: [Burma]}
MO: {name: Macao, un: "China, Macao SAR", also: [Macau]}
NZ: {also: [NZL_NP]}
PM: {name: Saint Pierre and Miquelon}
PS: {name: Palestine, un: State of Palestine}
RU: {un: Russian Federation}
SH: {name: Saint Helena}
ST: {name: São Tomé and Príncipe, un: Sao Tome and Principe}
SX: {un: Sint Maarten (Dutch part)}
SY: {un: Syrian Arab Republic}
SZ: {name: Eswatini}
TC: {name: Turks and Caicos Islands}
TR: {name: Türkiye}
TT: {name: Trinidad and Tobago}
TW: {un: "China, Taiwan Province of China"}
TZ: {un: United Republic of Tanzania}
US: {un: United States of America}
VA: {un: Holy See}
VC: {name: Saint Vincent and the Grenadines}
VE: {un: Venezuela (Bolivarian Republic of)}
VI: {un: United States Virgin Islands}
VN: {un: Viet Nam}
WF: {name: Wallis and Futuna, un: Wallis and Futuna Islands}
XK: {un: Kosovo (under UNSC res. 1244)}

# Parts of countries, under their codes in the Human Mortality and Fertility Databases.
DEUTE: {name: East Germany}
DEUTW: {name: West Germany}
GBRTENW: {name: England and Wales}
GBR_NIR: {name: Northern Ireland}
GBR_SCO: {name: Scotland}
