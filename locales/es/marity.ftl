marity = Lo que aportan los segundos matrimonios
    .intro = El número de nupcias cuenta los matrimonios que contrae una mujer. Cuanto más escasos y tardíos son los segundos matrimonios, menos aportan.
    .held = Los hijos por matrimonio para cada edad al casarse se mantienen fijos.

marity-preset-2015 = Recta de Japón de 2015
marity-preset-1995 = Recta de Japón de 1995
marity-preset-none = Sin segundas nupcias

marity-exercise-double = Supón que se duplicara la proporción que vuelve a casarse, del { $remarry_before } al { $remarry }. ¿A cuánto pasaría la TGF?
    .why = Solo pasaría de { $tfr_before } a { $tfr }. Un segundo matrimonio empieza tarde, así que tiene pocos hijos.
marity-exercise-earlier = Supón que las primeras bodas se adelantaran de los { $age_before } a los { $age }. ¿Cómo sería la ganancia, comparada con todos los hijos de los segundos matrimonios?
    .a = Sería mucho menor
    .b = Sería más o menos igual
    .c = Sería mucho mayor
    .why = Los primeros matrimonios pasarían de { $first_before } a { $first } hijos por mujer, y todos los segundos dan { $second }.

marity-caveat-example = La recta es la de Japón en 2015, y la PEM, la proyectada para las nacidas en 2005. Las edades y la proporción que vuelve a casarse son un ejemplo: los valores del artículo para 2019 faltan en el texto disponible.
marity-caveat-line = Ambos matrimonios comparten una misma recta, sin importar cuántos hijos tuviera el primero.

marity-remarry = De ellas, vuelven a casarse
    .help = La proporción de primeros matrimonios a los que sigue un segundo.
marity-age2 = Edad media al segundo matrimonio
    .help = La edad de esas mujeres al casarse, en promedio.
marity-first = De primeros matrimonios
marity-second = De segundos matrimonios
marity-about = un ejemplo

marity-chart-funnel = Cuántas llegan hasta ahí
marity-all = Todas
marity-once = Se casan alguna vez
marity-twice = Se casan dos veces
marity-chart-areas = Cada área es su aporte a la TGF
marity-axis-marriages = Matrimonios por mujer
marity-axis-children = Hijos por matrimonio (ATMF)
marity-stage-first = Primero
marity-stage-second = Segundo
marity-area =
    { $name }:
    { $children }

marity-sentence = Los primeros matrimonios darían { $first } hijos por mujer. El { $twice } de las mujeres se casaría por segunda vez y añadiría { $second }, para una TGF de { $tfr }.
marity-past-line = A una de estas edades la recta daría menos de cero hijos, así que la fórmula carece de sentido.
marity-unrealistic = Aquí las mujeres no son mayores en su segunda boda que en la primera, lo que no es realista.
marity-formula = Para cada matrimonio, su proporción de mujeres multiplicada por sus hijos

marity-table = Progresión del número de nupcias
marity-column-marriage = Matrimonio
marity-column-ratio = Razón de progresión
marity-column-reached = Mujeres que llegan a él
marity-column-each = Hijos por matrimonio
marity-column-births = Hijos por mujer
