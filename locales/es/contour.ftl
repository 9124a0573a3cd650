contour = La proporción de nacimientos dentro del matrimonio
    .intro = Depende de cuántas mujeres están casadas y de cuántos hijos tienen. Arrastra el punto, o sigue a una población a lo largo de los años.
    .held = Lo que no has movido se mantiene fijo.

contour-preset-a = Bandas de Smith: ASFR 102
contour-preset-b = Bandas de Smith: ASFR 115
contour-preset-england = Inglaterra y Gales
contour-preset-japan = Japón
contour-preset-compare = Estados Unidos y Japón

contour-exercise-half = Supón que la proporción de casadas se redujera a la mitad, del { $w_before } al { $w }, sin que cambiaran la fecundidad del conjunto de las mujeres ni la de cada casada. ¿Qué proporción de los nacimientos ocurriría dentro del matrimonio?
    .why = También se reduciría a la mitad, del { $bw_before } al { $bw }. Para completar el total, la tasa de las no casadas tendría que pasar de { $ru_before } a { $ru }.
contour-exercise-target = La TGF de Alemania fue de { $tfr_before } en { $year }. Sube el objetivo a { $tfr }, y deja como estaban la proporción de casadas y sus tasas de fecundidad. ¿De dónde tendrían que salir los nacimientos adicionales?
    .a = Todos, de dentro del matrimonio
    .b = De dentro y de fuera, en las mismas proporciones que antes
    .c = Todos, de fuera del matrimonio
    .why = Todos, de fuera del matrimonio. A los { $ages } años, la tasa de las no casadas pasaría de { $ru_before } a { $ru }, y la proporción dentro del matrimonio, del { $bw_before } al { $bw }.

contour-caveat-currently = Smith llama W a la proporción con primeros matrimonios, pero sus datos, como estos, son de mujeres actualmente casadas.

contour-population = Población
    .help = La población cuyos años se dibujan. Los ejes se adaptan a ella.
contour-tab-map = Mapa de Smith
contour-tab-relative = Todos los años
contour-trail = Años en el gráfico
    .help = No se pudieron encontrar las series de Smith para mujeres negras y blancas, así que sus paneles no llevan trayectoria.
contour-trail-years = Dibujados
contour-trail-none = Ninguno
contour-ages = Edades
    .help = El grupo de edad de las mujeres.
contour-year = Año
    .help = Lleva el punto y la ASFR a los valores de ese año.
contour-w = Mujeres casadas (W)
    .help = La proporción del grupo de edad que está casada.
contour-tfr = Objetivo de hijos por mujer (TGF)
    .help = Fija la ASFR, multiplicando por igual las tasas del año a todas las edades.
contour-no-tfr = A este año le faltan algunas edades, así que no tiene una TGF de la que partir.
contour-ru = Tasa de las no casadas (ru)

contour-chart = Nacimientos dentro del matrimonio
contour-bands-map = Bandas para una ASFR de { $asfr }
contour-bands-relative = Bandas exactas para toda ASFR
contour-bands-and-dots = { $bands }; puntos: datos de cada año

contour-sentence = { $whom }: el { $w } de las mujeres estaban casadas, con { $rw } nacimientos por mil, así que el { $bw } de los nacimientos fueron dentro del matrimonio. Las no casadas tuvieron { $ru } por mil.
    .would = Si el { $w } de las mujeres estuvieran casadas, con { $rw } nacimientos por mil, el { $bw } de los nacimientos serían dentro del matrimonio. Para el resto, las no casadas necesitarían { $ru } por mil.
contour-assumed = { $whom }: las casadas tuvieron { $rw } nacimientos por mil. La tabla supone que el { $w } de las mujeres estaban casadas, y que todos los nacimientos fueron suyos.
    .would = Si el { $w } de las mujeres estuvieran casadas, con { $rw } nacimientos por mil, el { $bw } de los nacimientos serían dentro del matrimonio. Para el resto, las no casadas necesitarían { $ru } por mil.
contour-too-high = Si el { $w } de las mujeres estuvieran casadas, con { $rw } nacimientos por mil, las no casadas necesitarían { $ru } por mil. Ningún grupo de mujeres pasa de 1000 al año, así que el punto es imposible.
contour-beyond = Si el { $w } de las mujeres estuvieran casadas, con { $rw } nacimientos por mil, las casadas por sí solas aportarían { $married } nacimientos por mil mujeres. Son más que los { $asfr } que hay, así que el punto es imposible.
contour-other = { $whom }: el { $w } estaban casadas, con { $rw } nacimientos por mil, y el { $bw } de los nacimientos fueron dentro del matrimonio.
contour-other-assumed = { $whom }: las casadas tuvieron { $rw } nacimientos por mil. Su tabla supone que el { $w } estaban casadas, y que todos los nacimientos fueron suyos.
contour-other-lacks = { $name }: la tabla no tiene ese grupo de edad, así que no se dibuja.
contour-see-relative = En «Todos los años» no se omite ninguno.
contour-left-out =
    { $count ->
        [one] Se omite un año, porque sus columnas no concuerdan entre sí.
       *[other] Se omiten { $count } años, porque sus columnas no concuerdan entre sí.
    }
contour-formula = La tasa de fecundidad de las no casadas que esto implica
