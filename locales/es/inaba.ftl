inaba = Edad al matrimonio y número de hijos en Japón
    .intro = Donde casi todos los nacimientos ocurren dentro del matrimonio, los hijos por mujer son el producto de los matrimonios por mujer y los hijos por matrimonio. Una fórmula basada en ello dice cuánto costaría casarse más tarde.
    .held = Los hijos por matrimonio para cada edad al casarse se mantienen fijos.

inaba-preset-1995 = 1995
inaba-preset-2000 = 2000
inaba-preset-2005 = 2005
inaba-preset-2010 = 2010
inaba-preset-2015 = 2015
inaba-preset-2020 = 2020
inaba-preset-table = ¿Y si solo cambiara el matrimonio?

inaba-exercise-which = Supón que en Japón solo hubiera cambiado la nupcialidad desde { $year }: bodas a los { $age } en vez de a los { $age_before }, y un { $pem } que se casa en vez de un { $pem_before }. ¿Qué costaría más nacimientos?
    .a = Que las bodas sean más tardías
    .b = Que haya menos bodas
    .why = El retraso. La fórmula pasaría de { $tfr_before } a { $tfr }: { $by_delay } por ser más tardías las bodas, y { $by_never } por ser menos. La TGF real de Japón no bajó tanto, en parte porque los matrimonios tardíos se volvieron más fecundos.
inaba-exercise-early = ¿A qué edad tendrían que casarse las mujeres para que el { $tfr_before } de la fórmula alcanzara el nivel de reemplazo? Ajusta la edad para que dé { $tfr }.
    .why = Hacia los { $age }, edad a la que daría { $tfr }. Cada año de edad vale la misma pequeña fracción de hijo, así que hacen falta muchos.

inaba-caveat-scope = La fórmula no cuenta ningún nacimiento fuera del matrimonio, y carece de sentido pasada la edad a la que su recta llega a cero.
inaba-caveat-gaps = La fórmula es una aproximación. Queda por encima de la TGF observada hasta 2005, un 11 % en ese año, y entre un 12 y un 13 % por debajo en 2015 y 2020. La tabla da cada diferencia.

inaba-year = Japón en
    .help = Lleva todos los deslizadores a los valores de ese año.
inaba-tab-years = Fórmula y realidad
inaba-tab-map = Combinaciones
inaba-pfm = Primeros matrimonios (PFM)
    .help = La proporción de bodas en las que la mujer se casa por primera vez.
inaba-by-delay = Cambio por la edad
inaba-tfr = TGF según la fórmula
inaba-by-rest = Por fecundidad matrimonial y nuevas nupcias
inaba-by-never = Por no casarse nunca
inaba-period-tfr = TGF de ese año
inaba-since-first = desde { $year }
inaba-since-baseline = desde la referencia

inaba-chart-line = Según la fórmula, más tarde es menos
inaba-chart-flat = Con una recta plana, la edad no influye
inaba-chart-years = La fórmula junto a lo que ocurrió
inaba-years-about = Japón; la fórmula usa la nupcialidad y la recta de cada año
inaba-chart-map = La fórmula, para cada combinación
inaba-what-if = Hipotético: { $tfr }
inaba-tip = { $year }: { $tfr } según la fórmula; observada, { $observed }

inaba-sentence = En Japón, en { $year }, las novias tenían en promedio { $age } años, y con las tasas de ese año se casaría el { $pem } de las mujeres. La fórmula da { $tfr } hijos por mujer; la TGF observada fue de { $observed }.
    .would = Si se casara el { $pem } de las mujeres, a una edad media de { $age } años, la fórmula daría { $tfr } hijos por mujer.
inaba-past-line = A esta edad la fórmula daría menos de cero hijos, así que carece de sentido.
inaba-change =
    { $since ->
        [baseline] Eso cambia la fórmula en { $whole } respecto a la referencia; la edad aporta { $by_age }.
       *[first] Eso cambia la fórmula en { $whole } respecto a { $year }; la edad aporta { $by_age }.
    }

inaba-table-corners = Del inicio a ahora, sobre la recta inicial (su tabla 2)
inaba-column-pem = TGF con una PEM del { $pem }
inaba-table-parts = Los componentes del cambio
inaba-column-children = Hijos
inaba-part-age = Edad al matrimonio
inaba-part-never = No casarse nunca
inaba-part-rest = La recta y la PFM
inaba-part-age-first = Edad al matrimonio en primer lugar, como en el artículo
