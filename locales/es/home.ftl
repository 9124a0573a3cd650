home = Si las mujeres se casan más tarde, algo tiene que ceder
    .intro = Salvo que las casadas recuperen el retraso, o nacen más hijos fuera del matrimonio, o nacen menos en total. Mueve un deslizador y observa ambas cosas.
    .held = En ambos casos, las tasas de las casadas se mantienen fijas.

home-preset-1995 = Casarse tan pronto como en Japón en 1995
home-preset-2015 = Tan tarde como en 2015
home-preset-2020 = Tan tarde como en 2020

home-exercise-later = Supón que las bodas pasaran de los { $age_before } a los { $age }, y que al final se casaran tantas mujeres como antes. Con las tasas de Estados Unidos, ¿qué proporción de los nacimientos a los 25-29 años seguiría ocurriendo dentro del matrimonio?
    .why = Solo el { $bw }, frente al { $bw_before } de antes. A esa edad, apenas el { $w } de las mujeres estarían ya casadas, frente al { $w_before }. Si, en cambio, los nacimientos siguieran dentro del matrimonio, la fórmula de Japón bajaría de { $tfr_before } a { $tfr }.
home-exercise-all = Supón que todas las mujeres se casaran, a las mismas edades. ¿A cuánto pasaría la TGF de { $tfr_before } del segundo gráfico?
    .why = Llegaría a { $tfr }, aún por debajo del reemplazo. Ya se casaba el { $pem_before } de las mujeres, así que hay poco que ganar.

home-caveat-w = W sale de un modelo de primeros matrimonios. Toma la edad media de todos los matrimonios como si fuera la de los primeros, y cuenta como casada a toda mujer que se haya casado alguna vez.
home-caveat-transition = Los dos gráficos son las dos vías de la segunda transición demográfica. En buena parte de Occidente, el retraso del matrimonio vino acompañado de más nacimientos fuera de él. En Asia oriental, donde cerca del 98 % de los nacimientos siguen ocurriendo dentro del matrimonio, vino acompañado de menos nacimientos. Por eso el primer gráfico no es Japón, ni el segundo es Estados Unidos.

home-year = Matrimonios tan fecundos como los de Japón en
    .help = Fija la recta y la proporción de primeros matrimonios del segundo gráfico.
home-population = Población
    .help = La población cuyos años se dibujan en el primer gráfico.
home-w = Casadas a los 25-29 (W)
home-about-w = según los deslizadores
home-about-tfr = casadas de Japón de { $year }
home-rates-american = tasas de EE. UU. a los 25-29
    .chart = Hipotético: tasas de EE. UU. a los 25-29, fijas
    .inline = las tasas de Estados Unidos
home-rates-own = tus tasas a los 25-29
    .chart = Hipotético: las tasas que elegiste para 25-29, fijas
    .inline = las tasas que elegiste

home-chart-outside = O nacen más fuera del matrimonio…
home-chart-fewer = …o nacen menos hijos
home-line = Hipotético: tasas de las casadas de Japón de { $year }, fijas

home-marriage = Si las mujeres se casaran a los { $age } años, el { $w } estarían casadas a los 25-29.
home-outside = Con { $rates } para esas edades, el { $bw } de los nacimientos serían dentro del matrimonio.
home-beyond = Con { $rates } es imposible: las casadas tendrían por sí solas más nacimientos de los que hay.
home-too-high = Con { $rates } es imposible: algunas mujeres tendrían que dar a luz más de una vez al año.
home-fewer = Con las de Japón de { $year }, sin ninguno fuera del matrimonio, la TGF sería de { $tfr }.
home-past-line = La fórmula de Japón carece de sentido a una edad tan tardía.
home-formula = Mujeres casadas: la proporción media de alguna vez casadas (G) entre los 25 y los 30 años
