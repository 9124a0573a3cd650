consistency = ¿Concuerdan las fuentes?
    .intro = La proporción de nacimientos dentro del matrimonio puede contarse, o calcularse a partir de otras tres estadísticas. Si ambas difieren, las fuentes definen algo de forma distinta, o una tiene un error.
    .held = Las otras tres columnas se mantienen fijas.

consistency-preset-england = Inglaterra y Gales
consistency-preset-germany = Alemania
consistency-preset-matched = Alemania, edades igualadas

consistency-exercise-germany = Los puntos de Alemania se apartan de la diagonal hasta { $max_gap_before }. En una fuente, las madres son medio año más jóvenes que en la otra. ¿Hacia dónde hay que desplazar las edades de la ASFR?
    .a = Hacia edades más jóvenes
    .b = Hacia edades mayores
    .why = R² subiría de { $r2_before } a { $r2 }, y la mayor diferencia bajaría a { $max_gap }. La mayor parte del desajuste es cuestión de definición, y ninguna de las dos fuentes está equivocada.
consistency-exercise-england = En Inglaterra y Gales, la diferencia no pasa de { $max_gap_before }. ¿Cuál sería la mayor diferencia con un error de medio año en la edad?
    .why = Subiría a { $max_gap }. Las tasas de fecundidad cambian tan deprisa con la edad que medio año es un error grande.

consistency-caveat-identity = La relación es una identidad, así que un desajuste no dice nada de la conducta: mide el desacuerdo entre fuentes. Una fila con una columna derivada encajaría por construcción, y se excluye.
consistency-caveat-shift = El desplazamiento es una estimación, hecha por interpolación entre grupos de edad.

consistency-population = Población
    .help = Hacen falta W, rw, ASFR y bw, medidas por separado.
consistency-year = Año
    .help = Todos los años juntos, o uno solo.
consistency-all-years = Todos los años
consistency-every-year = { $place }, todos los años
consistency-colour = Distinguir por
    .help = Lo que distinguen los símbolos.
consistency-shift = Desplazar las edades de la ASFR
    .help = Estima la ASFR de grupos mayores o más jóvenes en esa medida, para comprobar si las fuentes se refieren a las mismas edades.
consistency-r2 = Concordancia (R²)
consistency-max-gap = Mayor diferencia
consistency-none-flat = las proporciones no varían

consistency-chart-scatter = Lo contado frente a lo calculado
consistency-axis-calculated = Calculado: W × rw / ASFR
consistency-axis-counted = Nacidos dentro del matrimonio, contados (bw)
consistency-diagonal = Acuerdo perfecto
consistency-chart-gaps = Las diferencias, por edad
consistency-axis-age = Edad de las mujeres
consistency-axis-gap = Calculado menos contado
consistency-run = { $first } a { $last }
consistency-tip = { $year }, { $ages } años: contado, { $counted }; calculado, { $calculated }

consistency-sentence = { $whom }: la proporción contada y la calculada difieren como máximo en { $gap }.
    .would = { $whom }: con las edades de la ASFR desplazadas, las dos proporciones diferirían como máximo en { $gap }.
consistency-agree = Las fuentes concuerdan.
consistency-disagree = Las fuentes discrepan: comprueba si se refieren a las mismas edades.
consistency-formula = La fila que peor encaja
consistency-column-row = Año y edades
consistency-column-counted = bw contada
consistency-column-calculated = bw calculada
