coale = Los índices de Coale, clásicos y mejorados
    .intro = Tres números comparan los nacimientos de una población con los de una de las más fecundas que se conocen, y un cuarto dice qué parte de ella está casada. Solo los clásicos varían con la estructura por edad.
    .held = Todas las tasas se mantienen fijas, así que los índices mejorados no pueden variar.

coale-preset-germany = Alemania
coale-preset-china = China, 1990 a 2000
coale-preset-china-1980s = China, 1982 a 1990
coale-preset-taiwan = Taiwán
coale-preset-europe = La transición europea
coale-preset-world = El mundo

coale-exercise-tilt = Supón que Alemania tuviera muchas más mujeres jóvenes y que nadie cambiara de conducta. ¿Qué índices variarían?
    .a = Solo los clásicos
    .b = Solo los mejorados
    .c = Unos y otros
    .why = Im pasaría de { $im_before } a { $im }, porque pocas jóvenes están casadas, mientras que Im* seguiría en { $im_star }.
coale-exercise-china = El If* de China era de { $if_star_end_before } en { $year_before }. En { $year } había bajado. ¿Fue sobre todo por haber menos casadas, o por haber menos nacimientos dentro del matrimonio?
    .a = Menos casadas
    .b = Menos nacimientos dentro del matrimonio
    .why = Ig* pasó de { $ig_star_before } a { $ig_star }, pero Im* solo de { $im_star_before } a { $im_star }.

coale-caveat-tilt = Una inclinación t multiplica las mujeres de cada edad por exp(t) por cada diez años de edad.

coale-tab-indices = Clásicos y mejorados
coale-tab-change = Evolución
coale-tab-world = Muchos países
coale-population = Población
    .help = De China solo se conocen los índices mejorados.
coale-year = Año
    .help = El año de los índices.
coale-base = Cambio desde
    .help = El año desde el que se mide el cambio.
coale-tilt = Inclinar la estructura por edad
    .help = Por debajo de cero hay más mujeres jóvenes, y por encima, más mujeres mayores. Ninguna tasa cambia.
coale-lock-tilt = Se desconoce el número de mujeres por edad.
place-china = China

coale-if = Fecundidad, clásico (If)
coale-if-star = Fecundidad, mejorado (If*)
coale-all-women = Todas (If)
coale-bar-ig = Casadas (Ig)
coale-ig = Fecundidad de casadas (Ig)
coale-bar-ih = No casadas (Ih)
coale-ih = Fecundidad de no casadas (Ih)
coale-im = Matrimonio (Im)
coale-ig-star = Fecundidad de casadas (Ig*)
coale-ih-star = Fecundidad de no casadas (Ih*)
coale-im-star = Matrimonio (Im*)
coale-start = Fecundidad inicial (If*)
coale-end = Fecundidad final (If*)
coale-none-women = faltan las mujeres por edad

coale-chart-four = Los cuatro índices
coale-axis-index = 1 = casadas huteritas; en Im, todas casadas
coale-assumed-none =
    supuesto
    0
coale-classic = Clásico (izq.)
coale-improved = Mejorado (der.)
coale-chart-structure = La estructura por edad
coale-axis-structure = Proporción de las mujeres, por año de edad
coale-chart-plane = En cada línea gris, Ig* × Im* es constante
coale-axis-ig-star = Fecundidad de las casadas (Ig*)
coale-if-star-of = If* { $index }
coale-chart-split = El cambio de If* desde { $base }
coale-axis-if-star = Fecundidad (If*)
coale-cross = Efecto mixto
    .inline = su cambio conjunto
coale-part-ig = Tasa de casadas
    .inline = la fecundidad de las casadas
coale-part-ih = Tasa de no casadas
    .inline = la de las no casadas
coale-part-im = % de casadas
    .inline = la proporción de casadas

coale-sentence = { $whom }: con igual peso para todas las edades, las mujeres tuvieron el { $share } de los hijos que tendrían las casadas huteritas.
coale-change = { $whom }: If* pasó de { $start } en { $from } a { $end } en { $to }.
coale-one-year = { $whom }: If* fue de { $index }. Para ver un cambio hacen falta dos años distintos.
coale-parts = El cambio de { $whole } se reparte así: { $parts }.
coale-part = { $size } por { $cause }
coale-years-left-out =
    { $count ->
        [one] A un año le faltan algunas de estas edades, y no se dibuja.
       *[other] A { $count } años les faltan algunas de estas edades, y no se dibujan.
    }
coale-china-story = La fecundidad de las casadas bajó en ambas décadas. La proporción de casadas subió en los años ochenta, tras una nueva ley de matrimonio, y bajó en los noventa.
coale-agrees = El índice clásico coincide.
    .would = Con esta estructura por edad, el índice clásico coincidiría.
coale-differs = El índice clásico fue del { $classic }, porque refleja también cuántas mujeres había de cada edad.
    .would = Con esta estructura por edad, el índice clásico sería del { $classic }.
coale-china-note = Los índices de China son los publicados. El artículo atribuye el descenso de la fecundidad de las casadas a la planificación familiar, y el aumento del matrimonio entre 1982 y 1990 a una nueva ley de matrimonio y a la reforma rural, que relajaron el control sobre la edad al casarse. Su texto tiene dos erratas: 0,09802 por 0,09808 y 0,8032 por 0,08032.
coale-formula-identity = La identidad, aquí con los índices mejorados
coale-formula-if = Con n mujeres y la tasa huterita F a cada edad; en los índices mejorados, n vale 1
coale-table = Índices mejorados: { $whom }
coale-column-change = Cambio
coale-column-exact = Por la regla de Das Gupta

coale-improved-only = índices mejorados, que no varían con la estructura por edad
coale-other = { $whom }: If* fue de { $overall }; Ig*, de { $marital }; e Im*, de { $married }.
coale-other-lacks = { $name }: no hay datos de estas edades en ese año, así que no se dibuja.
coale-other-ages = Las dos poblaciones no abarcan las mismas edades, así que sus índices no son estrictamente comparables.
coale-other-printed = Los índices de China son los publicados, y no pueden limitarse a las edades de la otra población.
coale-other-all-marital = Los datos de { $name } cuentan todos los nacimientos como ocurridos dentro del matrimonio. Es un supuesto, no un hallazgo.

coale-set = Qué países
    .help = Los dos conjuntos cuentan el matrimonio de forma distinta, así que nunca comparten gráfico.
coale-set-world = El mundo, último año de cada país
coale-set-europe = Europa, desde 1831
coale-until = Año
    .help = Cada país aparece con su último censo hasta este año.
coale-unions = En unión (Im*)
coale-chart-world = En cada línea gris, igual fecundidad (If*)
coale-chart-europe = En cada línea gris, igual aporte de las casadas (Ig × Im)
coale-axis-unions = Casadas o en unión consensual (Im*)
coale-upper-bound = Fecundidad en unión, como máximo (Ig*)
coale-axis-ig = Fecundidad de las casadas (Ig)
coale-world-latest = cada país en su último año
coale-europe-classic = índices clásicos, según el matrimonio legal
coale-world-row = { $whom }: If* { $overall }; Ig* como máximo { $marital }; Im* { $married }
coale-europe-row = { $whom }: If { $overall }; Ig { $marital }; Im { $married }
coale-world-sentence = Se dibujan { $count } países, cada uno en su último año. Dos países sobre una misma línea gris tenían igual fecundidad: uno con más mujeres en unión y el otro con más nacimientos en cada unión.
coale-world-warning = Aquí la unión consensual cuenta como matrimonio, y todos los nacimientos se atribuyen a mujeres en unión, así que Ig* es una cota superior.
coale-world-note = Los años son aquellos en los que parece apoyarse la serie de uniones de la ONU, ya que entre ellos es una recta. Este Im* incluye las uniones consensuales, así que no puede entrar en la identidad de Smith junto a una proporción de nacimientos dentro del matrimonio legal.
coale-europe-sentence =
    { $count ->
        [one] En { $year }, un país cuenta con un censo reciente.
       *[other] En { $year }, { $count } países cuentan con un censo reciente.
    }
coale-europe-note = Son totales nacionales, con las fronteras de la época. Un censo se considera reciente durante { $years } años.
coale-no-census = { $name }: no hay un censo reciente en { $year }.
coale-low-within = { $name }, { $year }: la baja fecundidad matrimonial (Ig { $marital }) limitó los nacimientos más que el no casarse (Im { $married }).
coale-low-marriage = { $name }, { $year }: el no casarse (Im { $married }) limitó los nacimientos más que la baja fecundidad matrimonial (Ig { $marital }).
coale-table-countries = Índices por país
coale-formula-world = Con todos los nacimientos atribuidos a mujeres en unión, e igual peso para todas las edades
coale-formula-europe = Las líneas grises son solo el primer término
