fertility-control = El control de la natalidad en el matrimonio
    .intro = Donde las mujeres se casan jóvenes, las parejas que limitan su familia dejan pronto de tener hijos, y su fecundidad cae con la edad más deprisa que la natural. Se ve en la forma de la curva.
    .held = Los puntos se mantienen fijos: solo se mueve la curva.

fertility-control-preset-natural = Fecundidad natural
fertility-control-preset-taiwan-1960 = Taiwán 1960
fertility-control-preset-taiwan-1970 = Taiwán 1970
fertility-control-preset-both = Taiwán: ambos años
fertility-control-preset-japan = Japón 1980: bodas tardías

fertility-control-exercise-ages = Supón que el control subiera de { $control_before } a { $control }. Dibuja la tasa de fecundidad de las casadas a cada edad.
    .why = La curva apenas se mueve a las edades más jóvenes. Aquí controlar es dejar de tener hijos, no espaciarlos, y las parejas jóvenes aún no tienen los que quieren. Los hijos de una casada bajarían de { $children_before } a { $children }.
fertility-control-exercise-taiwan = Las casadas de Taiwán tenían muchos menos hijos en { $year } que en { $year_before }. ¿Bajó el nivel o subió el control?
    .a = Bajó el nivel
    .b = Subió el control
    .c = Las dos cosas
    .why = Subió el control, de { $fitted_control_before } a { $fitted_control }. El nivel incluso aumentó, de { $fitted_level_before } a { $fitted_level }: las parejas tenían hijos enseguida y luego paraban.

fertility-control-caveat-ages = El ajuste abarca las edades 20-44. Las adolescentes casadas son pocas, y a menudo llegan embarazadas a la boda.

fertility-control-population = Población
    .help = La población a cuyas casadas se ajusta la curva.
fertility-control-year = Año
    .help = El año del ajuste.
fertility-control-children = Hijos, casada desde los 20
fertility-control-level = Nivel ajustado (M)
fertility-control-control = Control ajustado (m)
fertility-control-sum = Suma de tasas de casadas, no descendencia
fertility-control-bend = Curvatura ajustada (m), no control

fertility-control-chart = Fecundidad matrimonial, por edad
fertility-control-natural = Fecundidad natural
fertility-control-fitted = En el ajuste
fertility-control-not-fitted = Fuera del ajuste
fertility-control-tip = { $name }, { $ages } años: { $rate }

fertility-control-sentence = Con un nivel de { $level } y un control de { $control }, una mujer casada de los 20 a los 50 años tendría { $children } hijos, frente a { $natural } con fecundidad natural.
fertility-control-sentence-late = Con M en { $level } y m en { $control }, las tasas de la curva de los 20 a los 50 años sumarían { $children }.
fertility-control-late = Aquí el matrimonio es tardío, así que a todas las edades hay muchas recién casadas. Entonces m no mide el control de la natalidad, y la suma supera con mucho los hijos que de verdad tienen las casadas.
fertility-control-maybe-late = La tabla no dice cuándo se casan las mujeres. Si se casan tarde, m no mide el control de la natalidad, y la suma supera los hijos que de verdad tienen las casadas.
fertility-control-other = { $name }: el mejor ajuste tiene M en { $level } y m en { $control }.
fertility-control-other-late = { $name }: no consta que el matrimonio sea temprano, así que su m puede no medir el control de la natalidad.
fertility-control-see-taiwan = Ver Taiwán, donde las mujeres se casaban jóvenes
fertility-control-on-counts = M y m se ajustan a los recuentos por verosimilitud de Poisson.
fertility-control-on-rates = M y m se ajustan a los logaritmos de las tasas por mínimos cuadrados.
fertility-control-formula = La fecundidad natural (n) a la edad a, multiplicada por el nivel y curvada por el control
