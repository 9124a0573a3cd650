conjugal = Casadas, cohabitantes o solas
    .intro = Una cosa es la tasa de fecundidad de un grupo, y otra lo que aporta a la fecundidad de un país. Esto depende también de cuántas mujeres lo forman.
    .held = Las tasas de cada situación conyugal se mantienen fijas.

conjugal-preset-england = Inglaterra y Gales
conjugal-preset-quebec = Quebec
conjugal-preset-ontario = Ontario

conjugal-exercise-shift = Supón que el { $shift } de las casadas cohabitara sin casarse, con las tasas de fecundidad de las cohabitantes. ¿Qué pasaría con la TGF?
    .a = Bajaría
    .b = Se quedaría exactamente igual
    .c = Subiría
    .why = El matrimonio pasaría de { $married_before } a { $married } y la cohabitación de { $cohabiting_before } a { $cohabiting }, así que la TGF bajaría un poco, de { $tfr_before } a { $tfr }. Es aritmética, no un efecto del matrimonio: muchas parejas se casan porque quieren un hijo.
conjugal-caveat-pregnant = Laplante y Fostik imaginan pares de cohabitantes que tienen un hijo a la misma edad, una de las cuales se casa durante el embarazo. Su fecundidad es la misma, pero el matrimonio obtiene la tasa más alta: gana un nacimiento y solo unos meses de exposición. Por eso la tasa de una situación no es la que tendría una mujer si pasara a ella, que es lo que supone el deslizador.
conjugal-exercise-quebec = En Quebec, el matrimonio aportó { $married_before } hijos por mujer en { $year_before }, y muchos menos en { $year }. ¿Qué pasó con la TGF?
    .a = Bajó otro tanto
    .b = Bajó, pero menos
    .c = Subió
    .why = Subió, de { $tfr_before } a { $tfr }. El matrimonio bajó a { $married }, pero la cohabitación pasó de { $cohabiting_before } a { $cohabiting }.

conjugal-caveat-sums = La suma acumulada de las tasas de una situación no es una descendencia que alguien alcance: nadie pasa toda su vida fértil en una misma situación, y las pocas que están casadas muy jóvenes son atípicas.

conjugal-tab-contributions = Aportes
conjugal-tab-rates = Tasas
conjugal-tab-states = Situaciones
conjugal-tab-canada = Canadá
conjugal-population = Población
    .help = De Quebec y Ontario solo hay totales, y de algunas otras, solo dos situaciones.
conjugal-year = Año
    .help = El año de la tabla.
conjugal-shift = Casadas que pasan a cohabitar
    .help = A todas las edades. Toman la tasa de fecundidad de las cohabitantes.
conjugal-lock-ages = Hacen falta datos por edad.
conjugal-lock-states = Esta tabla no cuenta aparte a las cohabitantes.
conjugal-births = En Canadá, cada madre cuenta
    .help = Cómo cuenta el método de hijos propios a la madre de varios bebés.
conjugal-births-unique = Una vez
conjugal-births-multiple = Una vez por bebé

conjugal-married = De las casadas
conjugal-cohabiting = De las cohabitantes
conjugal-alone = De las mujeres solas
conjugal-others = De las demás
conjugal-partial = Hijos por mujer, solo a estas edades
conjugal-quebec = De las cohabitantes, Quebec
conjugal-ontario = De las cohabitantes, Ontario
conjugal-none-apart = no se cuentan aparte

place-quebec = Quebec
place-ontario = Ontario
state-married = Casadas
    .inline = casadas
state-cohabiting = Cohabitan
    .inline = cohabitantes
state-alone = Solas
    .inline = solas
state-unmarried = No casadas
    .inline = no casadas

conjugal-bottom = { $state } (abajo)
conjugal-chart-states = Cómo viven las mujeres, por edad
conjugal-chart-rates = La fecundidad en cada situación
conjugal-axis-rates = Nacimientos por mil mujeres en esa situación
conjugal-chart-always = Sumadas: una descendencia que nadie alcanza
conjugal-axis-always = Hijos, de estar siempre en esa situación
conjugal-chart-adds = Lo que aporta cada situación, por edad
conjugal-axis-adds = Nacimientos por mil mujeres del total
conjugal-chart-sums = La suma de estas edades
conjugal-all = Todas
conjugal-canada-about = bebés censados, según publica el artículo

conjugal-sentence = { $whom }: la TGF fue de { $tfr } hijos por mujer.
    .would = { $whom }: si el { $shift } de las casadas cohabitara sin casarse, la TGF sería de { $tfr }.
conjugal-sentence-partial = { $whom }: las edades { $ages } aportaron { $tfr } hijos por mujer, que es menos que la TGF completa.
    .would = { $whom }: si el { $shift } de las casadas cohabitara sin casarse, las edades { $ages } aportarían { $tfr } hijos por mujer.
conjugal-parts = Según cómo viven las madres: { $parts }.
conjugal-part = { $state } ({ $children })
conjugal-only-view = El artículo dibuja sus tasas por edad, pero no las publica en tablas, así que solo pueden mostrarse los totales.
conjugal-compare = En { $year }, las cohabitantes aportaron el { $quebec } de la TGF de Quebec y el { $ontario } de la de Ontario.
conjugal-pregnant = Muchas parejas se casan cuando ya esperan un hijo, lo que eleva la tasa de las casadas. Eso no demuestra que casarse cause nacimientos.
conjugal-unknown = Se omiten las mujeres y los nacimientos cuya situación conyugal no consta.
conjugal-formula-sum = Los aportes de las situaciones se suman
conjugal-formula-part = El aporte de una situación, a partir de su proporción de mujeres (p) y su tasa de fecundidad (f) en cada grupo de edad de amplitud Δa

conjugal-table = Por situación conyugal y edad
conjugal-column-state = Situación y edades
conjugal-column-rate = Tasa propia
conjugal-column-contribution = Aporte
conjugal-table-unique = Tabla 2, nacimientos únicos
conjugal-table-multiple = Tabla 2, nacimientos múltiples
conjugal-column-province = Provincia y año
conjugal-source-canada = Quebec y Ontario: su tabla 2, a partir de las muestras censales del 20 %
conjugal-misprint = Para las mujeres solas de Quebec en 2006, el artículo da 0,032. Tanto su total como la proporción que publica exigen 0,132, que es lo que se usa aquí.
