marriage = Matrimonio, divorcio y nuevas nupcias
    .intro = Sigue a una generación modelo de mujeres mientras entran y salen del matrimonio, cuenta los hijos que nacen por el camino y comprueba si se reemplaza a sí misma.
    .held = La fecundidad de un matrimonio duradero se mantiene fija.

marriage-preset-1995 = Bodas como en Japón en 1995
marriage-preset-2020 = Como en Japón en 2020
marriage-preset-lasting = Sin divorcio
marriage-preset-many = Muchos matrimonios

marriage-exercise-ending = Supón que se disolviera el { $ped } de los matrimonios. Habría más bodas. ¿Habría más hijos?
    .a = Sí, más
    .b = No, los mismos
    .c = No, menos
    .why = Los matrimonios por mujer subirían de { $tmr_before } a { $tmr }, pero los hijos por matrimonio bajarían de { $atmf_before } a { $atmf }, y la TGF, de { $tfr_before } a { $tfr }.
marriage-exercise-linear = Sin nuevas nupcias, la fórmula lineal da { $tfr_linear_before } y el modelo completo, { $tfr_before }. ¿Seguirían coincidiendo si volviera a casarse el { $per }?
    .a = Sí, casi exactamente
    .b = No: la fórmula daría menos
    .c = No: la fórmula daría más
    .why = Darían { $tfr_linear } y { $tfr }. El defecto es de este modelo, no de la fórmula. Deja que las mujeres vuelvan a casarse a cualquier edad, mucho después de que la recta llegue a cero, y la fórmula está pensada para las edades en que se tienen hijos.

marriage-caveat-scope = Solo las casadas tienen hijos, y se prescinde de los hombres. Los riesgos de disolución y de nuevas nupcias no dependen de la edad, así que esta figura incluye bodas a los 70 o a los 110 años. Estas inflan los matrimonios por mujer y su edad media, y hacen bajar la fórmula lineal; no es un defecto de la fórmula del artículo.
marriage-caveat-shapes = Las formas son una elección de esta figura, no datos: tiempos exponenciales hasta la disolución y las nuevas nupcias, y una curva gamma de forma 2 para los nacimientos. Aquí la recta no descuenta las disoluciones.

marriage-tab-states = Estados
marriage-tab-events = Eventos
marriage-tab-children = Hijos
marriage-tab-growth = Crecimiento
marriage-year = Partir de
    .help = Un año de Japón fija la nupcialidad y la recta; el divorcio y su calendario siguen siendo un ejemplo.
marriage-example = Un ejemplo
marriage-japan = Japón { $year }
marriage-ped = Matrimonios disueltos (PED)
    .help = Por divorcio o viudez.
marriage-per = De ellas, vuelven a casarse (PER)
    .help = La proporción que contrae nuevas nupcias.
marriage-duration = Duración hasta la disolución
    .help = En promedio, en los matrimonios que se disuelven.
marriage-wait = Espera hasta volver a casarse
    .help = En promedio.
marriage-spacing = Tiempo de la boda a un nacimiento
    .help = En promedio.

marriage-tmr = Matrimonios por mujer (TMR)
marriage-atmf = Hijos por matrimonio (ATMF)
marriage-tfr-linear = TGF lineal
marriage-tdr = Disoluciones (TDR)
marriage-trmr = Nuevas nupcias (TRMR)
marriage-mean-age = Edad en todas las bodas
marriage-about = bodas como en Japón en { $year }

marriage-chart-moves = Transiciones por mujer, en toda su vida
marriage-never = Solteras
    .stacked = Solteras
marriage-formerly = Antes casadas
    .stacked =
        Antes
        casadas
marriage-marry = Boda
marriage-end = Fin
marriage-remarry = Otra boda
marriage-flow =
    { $name }
    { $flow }
marriage-children = { $tfr } hijos
marriage-chart-states = Mujeres en cada estado
marriage-chart-events = Los matrimonios empiezan y terminan
marriage-axis-events = Por mil mujeres al año
marriage-first = Primeras nupcias
marriage-dissolutions = Disoluciones
marriage-remarriages = Nuevas nupcias
marriage-chart-births = Los nacimientos siguen a las bodas
marriage-area = Área: la TGF
marriage-chart-measures = Tres medidas de un matrimonio
marriage-axis-wedding = Edad al casarse
marriage-axis-measures = Hijos por matrimonio
marriage-gross = Si nada lo disuelve
marriage-after-dissolution = Con disolución
marriage-after-deaths = Y con mortalidad
marriage-chart-gap = La fórmula y las bodas tardías del modelo
marriage-axis-gap = Hijos por mujer, de bodas hasta esa edad
marriage-full = Modelo completo
marriage-linear = Lineal
marriage-chart-growth = Los nacimientos tienden a la senda estable
marriage-axis-years = Años desde que rigen estas tasas
marriage-axis-growth = Nacimientos, frente al nivel constante previo al año 0
marriage-stable = Senda estable
marriage-births = Nacimientos

marriage-sentence = { $tmr } matrimonios por mujer, con { $atmf } hijos cada uno, darían { $tfr } hijos por mujer.
marriage-linear-gives = La fórmula lineal daría { $tfr }. Si hay diferencia, se debe a este modelo: incluye bodas a cualquier edad, hasta a los 70 o los 110 años, para las que la fórmula nunca se pensó.
marriage-late = Poco realista: aquí el { $share } de las bodas llegan después de los { $old } años, y la edad media al casarse es de { $mean }, porque este modelo permite casarse a cualquier edad.
marriage-dies-out = La población se extinguiría pronto.
marriage-shrinks = A largo plazo, la población disminuiría un { $growth }.
marriage-grows = A largo plazo, la población crecería un { $growth }.
marriage-formula-tmr = Matrimonios por mujer
marriage-formula-tfr = Hijos por mujer
marriage-formula-linear = La aproximación lineal, donde c es la proporción de hijos que queda tras descontar las disoluciones
marriage-formula-nrr = Hijas, a partir de la proporción de niñas (g), los nacimientos (b) y la supervivencia (l)
marriage-formula-lotka = La ecuación de Lotka para la tasa de crecimiento
marriage-table = El modelo, en medias por grupo de edad
marriage-column-gross = Hijos de un matrimonio, en bruto
