postponement = El remedio de Malthus: casarse más tarde
    .intro = Sin ningún control de la natalidad, ¿cuánto podría frenar el crecimiento de una población el solo retraso del matrimonio?
    .held = Las tasas de fecundidad de las casadas y las de mortalidad se mantienen fijas.

postponement-preset-bolivia = Bodas de Bolivia, 1950
postponement-preset-bolivia-late = Bolivia, bodas tardías
postponement-preset-turkey = Las de Turquía, 1945
postponement-preset-turkey-late = Turquía, bodas tardías
postponement-preset-ireland = Tardías y escasas como en Irlanda, 1941

postponement-exercise-stop = Las mujeres de Bolivia se casaban a los { $sma_before }. Sin control de la natalidad, la población del modelo crecería un { $r_before }. ¿A qué ritmo crecería si se casaran a los { $sma }, como aconsejaba Malthus?
    .why = El crecimiento se frenaría hasta el { $r }, pero no se detendría. Las hijas por mujer bajarían de { $nrr_before } a { $nrr }, y el intervalo entre generaciones se alargaría de { $mean_age_before } a { $mean_age }.
postponement-exercise-ages = Supón que las bodas de Turquía se retrasaran de los { $sma_before } a los { $sma }. Dibuja la tasa de fecundidad que esperarías a cada edad.
    .why = Las tasas bajarían a las edades jóvenes, pero subirían un poco a las mayores, porque en las tasas de Leasure los matrimonios recientes son más fecundos. Eso solo compensa una pequeña parte: la TGF pasaría de { $tfr_before } a { $tfr }.

postponement-caveat-scope = Nadie controla la natalidad, se divorcia, enviuda ni tiene hijos fuera del matrimonio. De los patrones de Leasure, solo los de Bolivia 1950 y Turquía 1945 son observados.
postponement-caveat-stable = El crecimiento y las tasas brutas son los de la población estable a la que llevarían estas tasas. No son los que registraron Bolivia o Turquía.
postponement-caveat-ireland = Leasure concluye que casarse a los 27 o 28 años frenaría el crecimiento, pero que un cambio tan drástico es muy improbable en la mayoría de las sociedades. Irlanda tuvo una fecundidad baja con poco control de la natalidad, pero también por la soltería definitiva: en 1941 sus mujeres se casaban a los 27,4 años, y el 26 % seguían solteras a los 45-49.

postponement-tab-pattern = Bodas y nacimientos
postponement-tab-growth = Crecimiento
postponement-tab-rates = Tasas de partida
postponement-pattern = Patrón de nupcialidad
    .help = Fija la forma y los dos deslizadores.
postponement-age = Edad media al matrimonio
    .help = Mezcla el patrón con el siguiente más temprano o más tardío.
postponement-rates = Tasas de las casadas
    .help = Tasas de fecundidad por edad y por duración del matrimonio.
pattern-bolivia = Bolivia 1950
pattern-bolivia-late = Bolivia, tardío
pattern-turkey = Turquía 1945
pattern-turkey-middle = Turquía, medio
pattern-turkey-late = Turquía, tardío

postponement-sma = Edad al matrimonio (SMA)
postponement-mean-age = Edad a la maternidad
postponement-cbr = Tasa bruta de natalidad (CBR)
postponement-cdr = Tasa bruta de mortalidad (CDR)
postponement-about = { $pattern }, sin control de la natalidad
postponement-lotka = Crecimiento exacto de Lotka
postponement-none-deaths = falta la mortalidad hasta la vejez

postponement-chart-weddings = Cuándo se casan las mujeres
postponement-axis-wedding = Edad al matrimonio
postponement-axis-marrying = Mujeres que se casan a esa edad
postponement-chart-births = Los nacimientos que seguirían
postponement-chart-rates = Tasas de las casadas, por edad al casarse
postponement-chart-newer = A igual edad, matrimonio más reciente, más nacimientos
postponement-rates-of = las tasas de { $name }
postponement-wed-at = Boda: { $age }
postponement-chart-growth = Crecimiento, según la edad al matrimonio
postponement-chart-slows = Casarse más tarde frenaría el crecimiento
postponement-axis-r = Crecimiento anual (r)
postponement-printed = Tabla 2 de Leasure
postponement-chart-split = Por qué cambiaría el crecimiento
postponement-part-nrr = Número de hijas
postponement-part-generation = Intervalo generacional
postponement-now = Tu ajuste

postponement-sentence =
    { $trend ->
        [shrinks] Si se casara el { $pem } de las mujeres, a una edad media de { $age } años y sin control de la natalidad, habría { $tfr } hijos por mujer. A largo plazo, la población disminuiría un { $growth }.
       *[grows] Si se casara el { $pem } de las mujeres, a una edad media de { $age } años y sin control de la natalidad, habría { $tfr } hijos por mujer. A largo plazo, la población crecería un { $growth }.
    }
postponement-improbable = Leasure creía muy improbable un retraso tan largo en la mayoría de las sociedades. En Irlanda, además, una cuarta parte no se casaba nunca.
postponement-formula-tfr = Los nacimientos a cada edad suman la tasa de cada duración, aplicada a las mujeres que llevan ese tiempo casadas
postponement-formula-r = El crecimiento, con la edad media a la maternidad (A) como intervalo entre generaciones

postponement-table = Tabla 2 de Leasure
postponement-column-pattern = Patrón
postponement-as-printed = { $name }, según se publicó
postponement-published = Publicado
postponement-column-marrying = Se casan al inicio
postponement-table-rates = Nacimientos por mil casadas, por edad: { $name }
postponement-column-duration = Años de matrimonio
