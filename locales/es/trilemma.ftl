trilemma = El trilema: elige dos
    .intro = Matrimonio tardío, pocos nacimientos fuera del matrimonio, fecundidad alta. Mientras no cambien las tasas de las casadas, dos cualesquiera determinan el tercero.
    .held = Esas tasas se mantienen fijas a cada edad, y nadie se divorcia.

trilemma-preset-japan = Tasas de casadas japonesas
trilemma-preset-germany = De alemanas
trilemma-preset-america = De estadounidenses
trilemma-preset-replacement = Reemplazo dentro del matrimonio

trilemma-exercise-later = Supón que un país con las tasas de las casadas japonesas quisiera una TGF de { $tfr }, y que sus bodas pasaran de los { $age_before } a los { $age }. ¿Qué proporción de los nacimientos tendría que ocurrir fuera del matrimonio?
    .why = Subiría del { $bu_before } al { $bu }. Las mujeres pasarían casadas menos años de su vida fértil, así que los demás años tendrían que compensar la diferencia.
trilemma-exercise-fewer = Mantén la TGF en { $tfr } y reduce los nacimientos fuera del matrimonio del { $bu_before } al { $bu }. ¿A qué edad tendrían que casarse las mujeres?
    .why = A los { $age }, en vez de a los { $age_before }. Ese es el trilema: con las tasas de las casadas fijas, una fecundidad alta y pocos nacimientos fuera del matrimonio excluyen el matrimonio tardío.

trilemma-caveat-catch-up = La tasa de fecundidad de las casadas a cada edad se mantiene fija, y nadie se divorcia. En la realidad, quienes se casan tarde recuperan en parte el retraso, así que esto exagera lo que cuesta.
trilemma-caveat-map = El mapa vale para unos valores dados de PEM, M y m. Cada país real tiene los suyos, así que los países van en un gráfico aparte, y el mapa no predice su TGF.

trilemma-solve = Calcular
    .help = El valor que determinan los otros dos.
trilemma-solve-tfr = Hijos por mujer
trilemma-solve-bu = Nacidos fuera del matrimonio
trilemma-age = Edad al matrimonio
trilemma-population = Tasas de las casadas de
    .help = La población cuyos matrimonios dan M y m.
trilemma-year = Año
    .help = El año de ese ajuste.
trilemma-bu = Nacidos fuera del matrimonio (bu)
    .help = Como proporción de todos los nacimientos.
trilemma-tfr = Hijos por mujer (TGF)
    .help = El nivel de reemplazo es 2,08.
trilemma-worked-out = Se calcula a partir de los otros dos.
trilemma-given = según el deslizador
trilemma-wives = casadas; { $whom }
trilemma-own-rates = M y m fijados aquí

trilemma-chart = Hijos por mujer, para cada combinación
trilemma-whose = Hipotético: tasas de las casadas fijas ({ $whom })
trilemma-chart-countries = Lo que tuvieron de verdad los países
trilemma-countries = { $count } países, 2017
trilemma-country-label = { $name } { $tfr }
trilemma-country = { $name }, 2017: matrimonio a los { $age } años, un { $bu } de nacimientos fuera de él y una TGF de { $tfr }
    .unlike = El mapa no es un pronóstico para un país real. { $name }, 2017: matrimonio a los { $age } años, un { $bu } de nacimientos fuera de él y una TGF de { $tfr }.
trilemma-table = Países en 2017, datos observados

trilemma-sentence = Con estas tasas de las casadas ({ $whom }), el matrimonio a los { $age } años y un { $bu } de nacimientos fuera de él corresponderían a { $tfr } hijos por mujer.
trilemma-no-share = Con estas tasas de las casadas ({ $whom }), los matrimonios por sí solos darían más hijos que esos, así que ninguna proporción sirve. Una población con otras tasas sí puede tener estas cifras.
trilemma-no-age = Con estas tasas de las casadas ({ $whom }), ninguna edad al matrimonio entre 18 y 45 años daría esa TGF. Una población con otras tasas sí puede tener estas cifras.
trilemma-unheard-of = Es solo aritmética: ninguna población se ha acercado a eso.
trilemma-fitted = M y m parten de un ajuste a las edades 20-44 ({ $whom }).
trilemma-not-fitted = { $place }: esto no describe a esa población. No se pudieron ajustar M y m ({ $reason }), así que parten de la fecundidad natural.
trilemma-formula = Nacimientos dentro del matrimonio, sumados de los 15 a los 49 años
trilemma-formula-now = Con los valores actuales
trilemma-see-world = Ver los países en otros años
