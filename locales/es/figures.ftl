question-start = Empieza aquí
question-outside = ¿Por qué nacen más hijos fuera del matrimonio?
question-delay = ¿Cuántos nacimientos cuesta casarse tarde?
question-course = ¿Cuándo y cuántas veces se casan las mujeres?
question-measure = ¿Cómo se mide?

param-age = Edad media al matrimonio
    .help = La edad de las mujeres al casarse, en promedio.
param-first-age = Edad media al primer matrimonio
    .help = La edad de las mujeres al casarse, en promedio.
param-pem = Mujeres que llegan a casarse (PEM)
    .help = La proporción que se casa al menos una vez.
param-asfr = Tasa de todas las mujeres (ASFR)
    .help = Se mantiene fija en todo el mapa.
param-rw = Tasa de las casadas (rw)
    .help = Nacimientos en un año por cada mil mujeres casadas.
param-alpha = Altura de la recta (alfa)
    .help = Un matrimonio iniciado a la edad x tiene alfa + beta x hijos.
param-beta = Pendiente de la recta (beta)
    .help = El cambio en el número de hijos por cada año que se retrasa la boda.
param-level = Nivel de fecundidad (M)
    .help = 1 es el nivel de la fecundidad natural. Parte del ajuste a la población.
param-control = Control de la natalidad (m)
    .help = Con 0 no hay control; cuanto más alto, antes dejan de tener hijos las parejas. Parte del ajuste a la población.
param-life = Tabla de mortalidad
    .help = Cuántas niñas sobreviven hasta cada edad.
param-compare = Comparar con
    .help = Una segunda población, en los mismos ejes.
param-compare-year = Su año
    .help = El año de la segunda población.
param-palette = Colores
    .help = Los azules se distinguen también en gris y con daltonismo.
palette-blue = Tonos de azul
palette-smith = Los cuatro colores de Smith

value-tfr = Hijos por mujer (TGF)
value-bw = Nacidos dentro del matrimonio (bw)
value-bu = Nacidos fuera del matrimonio (bu)
value-nrr = Hijas (NRR)
value-r = Crecimiento (r)

axis-age = Edad
axis-tfr = Hijos por mujer
axis-w = Mujeres casadas (W)
axis-rw = Nacimientos por mil casadas (rw)
axis-asfr = Nacimientos por mil mujeres (ASFR)
axis-share-of-women = Proporción de mujeres

column-year = Año
column-ages = Edades
column-part = Componente
column-share = Proporción
column-mean-age = Edad media
column-w = Casadas (W)
column-rw = Tasa, casadas (rw)
column-ru = Tasa, no casadas (ru)
column-asfr = Tasa, todas (ASFR)

row-observed = Todo observado.
row-derived = Se deriva: { $names }.
row-rounding = El resultado depende del redondeo.
row-disagrees = Las columnas discrepan en { $gap }.

country-name =
    { $code ->
        [ABW] Aruba
        [AFG] Afganistán
        [AGO] Angola
        [AIA] Anguila
        [ALB] Albania
        [AND] Andorra
        [ARE] Emiratos Árabes Unidos
        [ARG] Argentina
        [ARM] Armenia
        [ASM] Samoa Americana
        [ATG] Antigua y Barbuda
        [AUS] Australia
        [AUT] Austria
        [AZE] Azerbaiyán
        [BDI] Burundi
        [BEL] Bélgica
        [BEN] Benín
        [BES] Caribe neerlandés
        [BFA] Burkina Faso
        [BGD] Bangladés
        [BGR] Bulgaria
        [BHR] Baréin
        [BHS] Bahamas
        [BIH] Bosnia y Herzegovina
        [BLM] San Bartolomé
        [BLR] Bielorrusia
        [BLZ] Belice
        [BMU] Bermudas
        [BOL] Bolivia
        [BRA] Brasil
        [BRB] Barbados
        [BRN] Brunéi
        [BTN] Bután
        [BWA] Botsuana
        [CAF] República Centroafricana
        [CAN] Canadá
        [CHE] Suiza
        [CHL] Chile
        [CHN] China
        [CIV] Costa de Marfil
        [CMR] Camerún
        [COD] R. D. del Congo
        [COG] Congo
        [COK] Islas Cook
        [COL] Colombia
        [COM] Comoras
        [CPV] Cabo Verde
        [CRI] Costa Rica
        [CUB] Cuba
        [CUW] Curazao
        [CYM] Islas Caimán
        [CYP] Chipre
        [CZE] Chequia
        [DEU] Alemania
        [DJI] Yibuti
        [DMA] Dominica
        [DNK] Dinamarca
        [DOM] República Dominicana
        [DZA] Argelia
        [ECU] Ecuador
        [EGY] Egipto
        [ERI] Eritrea
        [ESH] Sáhara Occidental
        [ESP] España
        [EST] Estonia
        [ETH] Etiopía
        [FIN] Finlandia
        [FJI] Fiyi
        [FLK] Islas Malvinas
        [FRA] Francia
        [FRO] Islas Feroe
        [FSM] Micronesia
        [GAB] Gabón
        [GB-EAW] Inglaterra y Gales
        [GB-SCT] Escocia
        [GBR] Reino Unido
        [GEO] Georgia
        [GGY] Guernesey
        [GHA] Ghana
        [GIB] Gibraltar
        [GIN] Guinea
        [GLP] Guadalupe
        [GMB] Gambia
        [GNB] Guinea-Bisáu
        [GNQ] Guinea Ecuatorial
        [GRC] Grecia
        [GRD] Granada
        [GRL] Groenlandia
        [GTM] Guatemala
        [GUF] Guayana Francesa
        [GUM] Guam
        [GUY] Guyana
        [HKG] Hong Kong
        [HND] Honduras
        [HRV] Croacia
        [HTI] Haití
        [HUN] Hungría
        [IDN] Indonesia
        [IMN] Isla de Man
        [IND] India
        [IRL] Irlanda
        [IRN] Irán
        [IRQ] Irak
        [ISL] Islandia
        [ISR] Israel
        [ITA] Italia
        [JAM] Jamaica
        [JEY] Jersey
        [JOR] Jordania
        [JPN] Japón
        [KAZ] Kazajistán
        [KEN] Kenia
        [KGZ] Kirguistán
        [KHM] Camboya
        [KIR] Kiribati
        [KNA] San Cristóbal y Nieves
        [KOR] Corea del Sur
        [KWT] Kuwait
        [LAO] Laos
        [LBN] Líbano
        [LBR] Liberia
        [LBY] Libia
        [LCA] Santa Lucía
        [LIE] Liechtenstein
        [LKA] Sri Lanka
        [LSO] Lesoto
        [LTU] Lituania
        [LUX] Luxemburgo
        [LVA] Letonia
        [MAC] Macao
        [MAF] San Martín (Francia)
        [MAR] Marruecos
        [MCO] Mónaco
        [MDA] Moldavia
        [MDG] Madagascar
        [MDV] Maldivas
        [MEX] México
        [MHL] Islas Marshall
        [MKD] Macedonia del Norte
        [MLI] Mali
        [MLT] Malta
        [MMR] Myanmar
        [MNE] Montenegro
        [MNG] Mongolia
        [MNP] Islas Marianas del Norte
        [MOZ] Mozambique
        [MRT] Mauritania
        [MSR] Montserrat
        [MTQ] Martinica
        [MUS] Mauricio
        [MWI] Malaui
        [MYS] Malasia
        [MYT] Mayotte
        [NAM] Namibia
        [NCL] Nueva Caledonia
        [NER] Níger
        [NGA] Nigeria
        [NIC] Nicaragua
        [NIU] Niue
        [NLD] Países Bajos
        [NOR] Noruega
        [NPL] Nepal
        [NRU] Nauru
        [NZL] Nueva Zelanda
        [OMN] Omán
        [PAK] Pakistán
        [PAN] Panamá
        [PER] Perú
        [PHL] Filipinas
        [PLW] Palaos
        [PNG] Papúa Nueva Guinea
        [POL] Polonia
        [PRI] Puerto Rico
        [PRK] Corea del Norte
        [PRT] Portugal
        [PRY] Paraguay
        [PSE] Palestina
        [PYF] Polinesia Francesa
        [QAT] Catar
        [REU] Reunión
        [ROU] Rumania
        [RUS] Rusia
        [RWA] Ruanda
        [SAU] Arabia Saudita
        [SDN] Sudán
        [SEN] Senegal
        [SGP] Singapur
        [SHN] Santa Elena
        [SLB] Islas Salomón
        [SLE] Sierra Leona
        [SLV] El Salvador
        [SMR] San Marino
        [SOM] Somalia
        [SPM] San Pedro y Miquelón
        [SRB] Serbia
        [SSD] Sudán del Sur
        [STP] Santo Tomé y Príncipe
        [SUR] Surinam
        [SVK] Eslovaquia
        [SVN] Eslovenia
        [SWE] Suecia
        [SWZ] Esuatini
        [SXM] San Martín (Países Bajos)
        [SYC] Seychelles
        [SYR] Siria
        [TCA] Islas Turcas y Caicos
        [TCD] Chad
        [TGO] Togo
        [THA] Tailandia
        [TJK] Tayikistán
        [TKL] Tokelau
        [TKM] Turkmenistán
        [TLS] Timor Oriental
        [TON] Tonga
        [TTO] Trinidad y Tobago
        [TUN] Túnez
        [TUR] Turquía
        [TUV] Tuvalu
        [TWN] Taiwán
        [TZA] Tanzania
        [UGA] Uganda
        [UKR] Ucrania
        [URY] Uruguay
        [USA] Estados Unidos
        [UZB] Uzbekistán
        [VCT] San Vicente y las Granadinas
        [VEN] Venezuela
        [VGB] Islas Vírgenes Británicas
        [VIR] Islas Vírgenes de EE. UU.
        [VNM] Vietnam
        [VUT] Vanuatu
        [WLF] Wallis y Futuna
        [WSM] Samoa
        [XKX] Kosovo
        [YEM] Yemen
        [ZAF] Sudáfrica
        [ZMB] Zambia
        [ZWE] Zimbabue
       *[other] { $name }
    }
column-country = País
see-tempo = Una tercera respuesta: más tarde no siempre es menos

year-undated = sin fecha
place-and-year = { $place }, { $year }
place-and-ages = { $place }, { $ages } años
ages-under = Menos de { $end }
ages-none = ninguna
ages-covered = Edades que abarcan las sumas: { $ages }.
ages-left-out = Se omiten las edades { $ages }, por falta de datos.
named-value = { $name }: { $value }
model = Modelo
replacement = Reemplazo
replacement-level = Reemplazo: { $tfr }
tfr-of = TGF { $tfr }
tfr-under = TGF < { $high }
tfr-between = { $low }–{ $high }
tfr-over = { $low } o más
waterfall-no-change = Sin cambio
all-marital = Esta tabla cuenta todos los nacimientos como ocurridos dentro del matrimonio. Es un supuesto, no un hallazgo.

map-band-0 =
    Menos del 50 % nace
    en el matrimonio
map-band-50 = 50–75 %
map-band-75 = 75–90 %
map-band-90 = 90–100 %
map-beyond =
    Imposible:
    > 100 %
map-point-impossible = Imposible
map-none-beyond = más allá de la frontera
map-tip = { $name }, { $year }: { $bw } de los nacimientos dentro del matrimonio (W { $w }; rw { $rw }; ASFR { $asfr })
map-axis-relative = Tasa de casadas / tasa de todas (rw / ASFR)
map-too-high = Imposible: más de un hijo al año
map-key =
    { $years ->
        [one] { $name }: { $drawn } de 1 año
       *[other] { $name }: { $drawn } de { $years } años
    }
map-left-out =
    { $count ->
        [one] Se omite un año: su tasa de fecundidad distaba demasiado de la de este mapa para que le sirvan las bandas.
       *[other] Se omiten { $count } años: sus tasas de fecundidad distaban demasiado de la de este mapa para que les sirvan las bandas.
    }
map-formula = La proporción de nacimientos dentro del matrimonio, que no puede ser mayor que 1
map-caveat = Las bandas del mapa valen para una ASFR fija, y cada año tuvo la suya. Un año solo se dibuja si queda dentro de la frontera y las bandas no se apartan más de 5 puntos de su bw real.

japan-formula = Matrimonios por mujer multiplicados por hijos por matrimonio; por debajo de cero carece de sentido
japan-table = Japón: tabla 1 de Inaba y Konishi
japan-column-formula = TGF según la fórmula
japan-column-printed = TGF publicada
japan-column-observed = TGF del momento, observada
japan-column-gap = Fórmula frente a lo observado
japan-misprint = La TGF publicada no se deduce de su fila
japan-key-formula = Fórmula
japan-key-observed = Japón, observado
japan-tip = Japón, { $year }: bodas a los { $age } años y una TGF observada de { $observed }
japan-really = No es lo que ocurrió. En Japón se casaban así en { $year }, y la TGF fue de { $observed }.
