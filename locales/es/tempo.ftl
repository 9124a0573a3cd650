tempo = ¿Más tarde, o menos?
    .intro = Mientras los nacimientos se van aplazando, la fecundidad de cada año baja, aunque todas las mujeres acaben teniendo los mismos hijos. Solo la descendencia final distingue «más tarde» de «menos».
    .held = La forma de la curva por edad se mantiene fija.

tempo-preset-later = Más tarde, no menos
tempo-preset-fewer = Más tarde y menos, con la pendiente de Japón por edad al casarse
tempo-preset-sweden = Suecia
tempo-preset-czechia = Chequia
tempo-preset-japan = Japón

tempo-exercise-later = Supón que cada mujer siguiera teniendo { $children } hijos, pero que, a lo largo de { $span }, los nacimientos se retrasaran { $delay }. Dibuja la TGF de cada año.
    .why = Bajaría hasta { $lowest_tfr }, y luego volvería a { $final_tfr }. Cada año, algunos nacimientos pasarían a años posteriores, así que todos los años parecerían quedarse cortos, aunque ninguna familia sería más pequeña.
tempo-exercise-faster = Supón que el mismo retraso de { $delay } se produjera en { $span } en vez de en { $span_before }. ¿Qué cambiaría?
    .a = Las mujeres tendrían menos hijos
    .b = La TGF bajaría más, y las familias serían iguales
    .c = Solo la duración del bache
    .why = Las mujeres seguirían teniendo { $completed } hijos cada una. Pero la TGF bajaría hasta { $lowest_tfr } en vez de hasta { $lowest_tfr_before }. El bache mide la rapidez con que se desplazan los nacimientos, no cuántos son.

tempo-caveat-period = La TGF del momento suma las tasas de fecundidad de un año a todas las edades. No es la descendencia de ningún grupo real de mujeres.
tempo-caveat-loss = Una pérdida cercana a 0,08 es la pendiente de la recta de Inaba y Konishi para Japón. Esa recta es por edad al matrimonio, no por edad a la maternidad, así que solo es orientativa.
tempo-caveat-cohorts = La descendencia final suma tasas quinquenales a lo largo de cada generación. Para Japón queda hasta 0,09 por debajo de la de la Human Fertility Database, que usa edades simples.
tempo-japan-couples = Inaba y Konishi añaden que la descendencia final de las parejas japonesas bajó un 13 % (2,19 en 1977; 1,9 en 2021), mientras que la TGF bajó un 44 % (2,13 en 1970; 1,2 en 2023).

tempo-tab-model = En un modelo
tempo-tab-observed = Lo observado
tempo-children = Hijos por mujer al inicio
    .help = Antes de que se aplace ningún nacimiento.
tempo-delay = Los nacimientos se retrasan
    .help = Cuánto se desplaza toda la curva.
tempo-span = El cambio dura
    .help = Cuanto más rápido es, más hondo es el bache.
tempo-loss = Hijos perdidos por año de retraso
    .help = Con 0, todos los nacimientos aplazados se recuperan.
tempo-elapsed = Años desde el inicio
    .help = El año cuyos nacimientos por edad se dibujan.
tempo-country = País
    .help = Los diez cuyas generaciones pueden seguirse.

tempo-lowest = TGF mínima
tempo-lowest-between = TGF mínima, { $from }–{ $to }
tempo-completed = Descendencia final
tempo-final = TGF posterior
tempo-latest = Última TGF
tempo-imaginary = una población imaginaria
tempo-halfway = mujeres con { $age } años a mitad del cambio
tempo-born-in = { $name }, nacidas en { $born }
tempo-none = no quedan hijos

tempo-chart-time = La TGF de cada año y la descendencia final
tempo-cohorts-at = Modelado; cada generación, situada a sus { $age } años
tempo-axis-time = Años desde que empezó el aplazamiento
tempo-period = TGF del año
tempo-cohorts = Descendencia final
tempo-now = Año { $year }: { $tfr }
tempo-chart-ages = Nacimientos por edad de la madre
tempo-area = Modelado; el área sombreada es la TGF de ese año
tempo-before = Antes
tempo-after = Después
tempo-year = Año { $year }
tempo-chart-country = { $name }: años y generaciones
tempo-observed-cohorts-at = Observado; cada generación, situada a sus { $age } años
tempo-chart-mothers = Qué edad tenían las madres
tempo-tip-period = { $year }: una TGF de { $tfr }
tempo-tip-cohort = Las nacidas en { $born } tuvieron { $children } hijos
tempo-column-cohort = Descendencia final de quienes tenían entonces { $age } años

tempo-no-delay = Sin retraso, la TGF se mantendría en { $children }, que son los hijos que tendría cada mujer.
tempo-later = Si los nacimientos se retrasaran { $delay } a lo largo de { $span }, la TGF bajaría hasta { $lowest } y se recuperaría. Todas las generaciones seguirían teniendo { $children } hijos por mujer.
tempo-fewer = Si los nacimientos se retrasaran { $delay } a lo largo de { $span }, y algunos no se recuperaran nunca, la TGF bajaría hasta { $lowest } y se estabilizaría en { $last }. A mitad del cambio, las mujeres acabarían teniendo { $completed } hijos, en vez de { $children }.
tempo-all-lost = Un retraso de { $delay } costaría { $lost } hijos, y las mujeres parten de solo { $children }. Reduce la pérdida o el retraso.
tempo-families-held = { $name }: la descendencia se mantuvo. Las nacidas en { $from } tuvieron { $first } hijos, y las nacidas en { $to }, { $last }.
tempo-families-shrank = { $name }: la descendencia sí se redujo. Las nacidas en { $from } tuvieron { $first } hijos, y las nacidas en { $to }, { $last }.
tempo-dipped = La TGF llegó más abajo, hasta { $tfr } en { $year }, aunque ninguna generación completa tuvo menos de { $fewest }.
tempo-unfinished = Las más jóvenes no han terminado de tener hijos, así que aún no se sabe cuánto del último descenso se recuperará.

tempo-formula-tfr = La TGF del momento, donde R es el retraso acumulado de los nacimientos en el año t, y R′, la rapidez con que crece; children son los hijos iniciales, y loss, la pérdida
tempo-formula-shift = El retraso acumulado, desde t = 0 hasta el final del cambio
tempo-formula-cohort = Los hijos de las nacidas en el año c: la tasa a cada edad a, en el año en que la alcanzaron
