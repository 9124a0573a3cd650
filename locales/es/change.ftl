change = Qué cambió entre dos años
    .intro = En la segunda transición demográfica, los nacimientos se desplazaron fuera del matrimonio. ¿Fue porque se casaban menos mujeres, porque las casadas tenían menos hijos o porque las demás tenían más?

change-preset-germany = Alemania
change-preset-england = Inglaterra y Gales
change-preset-japan = Japón: tabla 1 de Smith
change-preset-taiwan = El descenso de Taiwán

change-exercise-germany = Entre { $from } y { $to }, los nacimientos se desplazaron fuera del matrimonio en Alemania. ¿Qué cambio explica la mayor parte?
    .a = Las no casadas tenían más hijos
    .b = Había menos mujeres casadas
    .c = Las casadas tenían menos hijos
    .why = De un aumento de { $change }, la menor proporción de casadas explica { $by_w }, y la mayor fecundidad de las no casadas, { $by_ru }. El aumento de la fecundidad de las casadas actuó en sentido contrario: { $by_rw }.
change-exercise-america = Entre { $from } y { $to }, los nacimientos se desplazaron fuera del matrimonio en Estados Unidos. ¿Qué lo explica?
    .a = Casi solo que había menos mujeres casadas
    .b = Casi solo que las no casadas tenían más hijos
    .c = Las dos cosas, más o menos por igual
    .why = Sin las adolescentes, que faltan en la tabla, el aumento fue de { $change }. La menor proporción de casadas aportó { $by_w }, pero la mayor fecundidad de las no casadas aportó casi lo mismo: { $by_ru }. La fecundidad de las casadas y la estructura por edad actuaron en sentido contrario.

change-caveat-remainder = La descomposición de Das Gupta es exacta. Los términos de primer orden de Smith sirven para cambios pequeños, y dejan un residuo que crece con el cambio.

change-tab-share = Fuera del matrimonio
change-tab-rate = Nacimientos por mil mujeres
change-population = Población
    .help = La población cuyo cambio se descompone.
change-from = Desde
    .help = El año inicial.
change-to = Hasta
    .help = El año final.
change-ages = Edades, segundo gráfico
    .help = Un grupo de edad, o todos tomados como uno solo.
change-all-ages = Todas juntas

change-change = Cambio en nacidos fuera del matrimonio
change-rate-change = Cambio en la tasa de todas las mujeres
change-by-w = Por la proporción de casadas (W)
change-by-rw = Por su fecundidad (rw)
change-by-ru = Por la de las no casadas (ru)
change-by-age = Por la estructura por edad
change-none-women = se desconoce
change-whom = { $place }, de { $from } a { $to }

change-chart-exact = { $ages } años: descomposición exacta
change-chart-terms = { $ages } años: términos de primer orden de Smith
change-chart-steps = { $ages } años: cada año frente al anterior
change-axis-rate = Nacimientos por mil mujeres de estas edades
change-axis-mean-rate = Nacimientos por mil mujeres, igual peso por edad
change-axis-terms = Cambio en nacidos fuera del matrimonio (bu)
change-axis-relative = Cambio relativo
change-part-age = Estruct. por edad
change-part-w = Mujeres casadas
change-part-rw = Tasa de casadas
change-part-ru = Tasa de no casadas
change-part-asfr = Tasa de todas
change-part-remainder = Residuo
change-in-all = Total
change-tip-step = { $year }: ASFR { $change }
change-column-split = Descomposición de Das Gupta

change-sentence =
    { $measure ->
        [rate] { $place }, { $ages } años: los nacimientos por mil mujeres pasaron de { $start } en { $from } a { $end } en { $to }.
       *[share] { $place }, { $ages } años: los nacimientos fuera del matrimonio pasaron del { $start } en { $from } al { $end } en { $to }.
    }
change-one-year =
    { $measure ->
        [rate] { $place }, { $ages } años: hubo { $start } nacimientos por mil mujeres. Para ver un cambio hacen falta dos años distintos.
       *[share] { $place }, { $ages } años: los nacimientos fuera del matrimonio fueron el { $start }. Para ver un cambio hacen falta dos años distintos.
    }
change-largest =
    { $cause ->
        [age] El mayor componente, { $size }, vino de la estructura por edad.
        [w] El mayor componente, { $size }, vino de la proporción de casadas.
        [rw] El mayor componente, { $size }, vino de la fecundidad de las casadas.
       *[ru] El mayor componente, { $size }, vino de la fecundidad de las no casadas.
    }
change-no-women = Se desconoce la estructura por edad, así que todas las edades pesan lo mismo.
change-no-share = Esta tabla supone que todos los nacimientos ocurren dentro del matrimonio, así que no hay proporción que descomponer. En su lugar, los gráficos muestran nacimientos por mil mujeres.
change-formula-share = Nacimientos fuera del matrimonio, con n mujeres en cada grupo de edad
change-formula-rate = Nacimientos por mil mujeres. Para las edades 15-44 es la tasa de fecundidad general (GFR), y se cumple la misma identidad
change-formula-terms = Los términos de primer orden de Smith para la proporción dentro del matrimonio, y el residuo (ε)
