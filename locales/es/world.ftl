world = Todos los países, según lo observado
    .intro = Matrimonio y nacimientos en el mundo desde 1950, sin ningún modelo. Busca tu país y haz correr los años.

world-preset-trilemma = El trilema
world-preset-faded = Una relación que se diluyó
world-preset-later = Bodas más tardías, menos hijos
world-preset-time = La fecundidad desde 1950

world-exercise-korea = La TGF de Corea del Sur fue de { $tfr_before } en { $year_before }. Dibuja su trayectoria hasta { $year }.
    .why = Bajó a { $tfr }. Mientras tanto, la edad media a la maternidad pasó de { $birth_age_before } a { $birth_age }, así que parte del descenso puede deberse a nacimientos aplazados, y no a nacimientos a los que se renunció.
world-exercise-spain = De { $year_before } a { $year }, los nacimientos fuera del matrimonio pasaron en España del { $bu_before } al { $bu }. ¿Subió también su TGF?
    .a = Sí, subió
    .b = No, bajó
    .why = Pasó de { $tfr_before } a { $tfr }. Más nacimientos fuera del matrimonio no significan necesariamente más nacimientos.

world-caveat-latest = El valor de un país para un año es el más reciente que tenga menos de cinco años de antigüedad, o de diez en el caso de la SMAM. No se interpola nada, y al señalar un punto se ve el año de cada valor.
world-caveat-estimates = La TGF y la edad media a la maternidad son estimaciones de la ONU. Proceden de modelos donde no se registran los nacimientos, y difieren algo de las cifras nacionales: la TGF de Japón en 2015 es 1,42 aquí y 1,45 en las suyas.
world-caveat-marriage = La edad al matrimonio y los nacimientos fuera de él se refieren al matrimonio legal, y se conocen para unos 50 países, ninguno de África. La edad es la media de las mujeres al primer matrimonio, salvo en Australia, Nueva Zelanda y Estados Unidos, donde es la mediana.
world-caveat-smam = La SMAM procede de censos y encuestas, que no coinciden en si la unión consensual cuenta como matrimonio. Una serie puede dar saltos, así que se dibuja con puntos. No es la misma medida que la edad al primer matrimonio.

world-countries = Países
    .help = Hasta cinco. Busca uno o elige su punto.
world-year = Año
    .help = Cada país aparece con su último valor hasta este año.
world-x = Eje horizontal
    .help = Lo que muestra el eje horizontal.
world-y = Eje vertical
    .help = Lo que muestra el eje vertical.

# Cada medida de `inline` es un sustantivo femenino: varias frases le anteponen «la».
world-tfr = Hijos por mujer (TGF)
    .inline = TGF
world-birth-age = Edad media a la maternidad
    .inline = edad a la maternidad
world-bu = Nacidos fuera del matrimonio
    .inline = proporción de nacidos fuera del matrimonio
world-marriage-age = Edad de la mujer al primer matrimonio
    .inline = edad al matrimonio
world-median-age = Edad mediana al primer matrimonio
    .inline = edad mediana al matrimonio
world-smam = Años de soltería antes de casarse (SMAM)
    .inline = SMAM
world-time = Año
    .inline = año
world-none = sin dato
world-none-chosen = elige un país

world-chart = { $y }, por { $x }
world-dots = Observado; a mayor punto, más nacimientos en 2023
world-lines = Observado; los puntos grandes marcan el año elegido
world-count =
    { $count ->
        [one] { $year }: 1 país
       *[other] { $year }: { $count } países
    }
world-corner =
    Boda tardía y pocos
    hijos sin casarse
world-trail = Años anteriores
world-others = Otros países
world-name-median = { $name } (mediana)
world-tip-value = { $what } { $value } ({ $year })
world-africa = África
world-asia = Asia
world-europe = Europa
world-latin-america = América Latina y Caribe
world-northern-america = América del Norte
world-oceania = Oceanía
world-table = Últimos valores hasta { $year }

world-both =
    { $count ->
        [one] Para { $year }, 1 de { $all } países tiene ambos valores.
       *[other] Para { $year }, { $count } de { $all } países tienen ambos valores.
    }
world-one =
    { $count ->
        [one] Para { $year }, 1 de { $all } países tiene dato.
       *[other] Para { $year }, { $count } de { $all } países tienen dato.
    }
world-trilemma =
    { $count ->
        [one] En uno de ellos, el matrimonio llegaba a los { $age } años o más tarde, con menos del { $share } de nacimientos fuera de él, y su TGF era de { $tfr }.
       *[other] En { $count } de ellos, el matrimonio llegaba a los { $age } años o más tarde, con menos del { $share } de nacimientos fuera de él, y ninguno de estos tenía una TGF superior a { $tfr }.
    }
world-trilemma-none = Ninguno combinaba el matrimonio a los { $age } años o más tarde con menos del { $share } de nacimientos fuera de él.
world-trilemma-high = Allí donde el matrimonio llegaba a los { $age } años o más tarde y la TGF era de { $tfr } o más, al menos el { $bu } de los nacimientos eran fuera del matrimonio.
world-rises = Una mayor { $x } iba acompañada de una mayor { $y } (correlación de { $r }).
world-falls = Una mayor { $x } iba acompañada de una menor { $y } (correlación de { $r }).
world-unrelated = La { $x } decía poco sobre la { $y } (correlación de { $r }).
world-then = En { $year } era de { $r }, con { $count } países.
world-no-cause = Una correlación no demuestra una causa.
world-range = La { $what } iba de { $low } ({ $lowest }) a { $high } ({ $highest }).
world-lacks = { $name }: no hay dato de { $measure } para { $year }.
world-offer = { $name }: ver { $y } por { $x }
world-two-years = Los dos ejes eran el año, así que en el vertical se dibuja la TGF.
world-formula-tfr = La suma de las tasas de fecundidad de los grupos quinquenales de edad
world-formula-age = La edad media a la maternidad, con cada grupo en su edad central a
