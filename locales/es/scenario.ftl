basis-observed = Observado
basis-derived = Derivado
basis-assumed = Supuesto
basis-modelled = Modelado
basis-what-if = Hipotético
basis-and-whom = { $basis }: { $whom }
parts-rounded = Los componentes están redondeados, así que su suma no es exacta.

link-too-long = El enlace es demasiado largo, así que solo se leyó el principio.
link-no-figure = No existe la figura «{ $name }», así que se muestra { $id }.
link-no-parameter = { $name }={ $value } no es un parámetro de esta figura.
link-no-control = controls={ $value } no es un control de esta figura.
link-no-exercise = Esta figura no tiene el ejercicio «{ $value }».
link-no-step = tour={ $value } no es un paso de la guía en esta figura.
link-no-theme = theme={ $value } debe ser light o dark.
link-not-one = { $name }={ $value } debe ser 1.
link-repeated = { $name }={ $value } se repite más adelante en el enlace.
link-not-a-number = { $name }={ $value } no es un número.
link-outside = { $name }={ $value } no está entre { $low } y { $high }.
link-ambiguous = { $name }={ $value } es ambiguo: escribe { $thousands } o { $decimal }.
link-not-offered = { $name }={ $value } no es ninguna de estas opciones: { $options }.
link-unknown-item = En { $name }, «{ $value }» no es un código ni un nombre que esta figura conozca.
link-too-many = { $name } admite { $most } como máximo, así que se omitió el resto.
link-unusable = No se puede usar { $name }={ $value }. { $lack }
link-more-problems =
    { $count ->
        [one] Había un problema más.
       *[other] Había { $count } problemas más.
    }
call-no-parameter = { $name } no es un parámetro de { $id }.
stored-unknown-format = La tabla guardada no está en un formato que esta versión de Nuptia conozca.
stored-damaged = La tabla guardada está dañada en la línea { $line }.

param-view = Vista
    .help = Qué gráficos se muestran.
compare-none = Nada
typed-outside = Escribe un número entre { $low } y { $high }.
typed-ambiguous = Ese punto es ambiguo. Escribe { $thousands } o { $decimal }.
notice-preset-outside = «{ $label }» valdría { $wanted }, que queda fuera de su intervalo, así que empieza en el extremo más cercano.
exercise-setting = { $label }: { $value }.

population-own = { $name } (tus datos)
population-unnamed = Mis datos
population-lacks = Para mostrar «{ $name }», esta figura necesita { $table }.
population-lacks-columns = Para mostrar «{ $name }», esta figura necesita { $table }; columnas que faltan: { $columns }.
need-rates = tres valores de entre W, rw, ru, asfr y bw en una misma fila, o mujeres y nacimientos por estado civil
need-separate-sources = W, rw, asfr y bw, todas medidas y no derivadas
need-marital-rates = la columna rw, o las mujeres casadas y sus nacimientos
need-states = las columnas status, women y births
need-nuptiality = una columna de proporciones de solteras o de alguna vez casadas, o de edad a la primera unión
need-pattern = proporciones de solteras o de alguna vez casadas, desde la adolescencia hasta cerca de los 50 años
need-survivors = una tabla de mortalidad femenina
need-asfr = tasas de fecundidad por edad, o mujeres y nacimientos, desde los 20 años o antes hasta los 40 o después
need-duration-rates = tasas de fecundidad de las casadas por edad y por duración del matrimonio

export-pair = { $label }: { $value }
export-value = { $label }: { $value } ({ $standing })
export-pairs = { $pairs }.
export-ghost = Las marcas grises muestran la referencia.
export-source = { $source }.
export-sources = Fuente: { $sources } Dibujado con Nuptia.
export-citation = Nuptia, «{ $title }» (figura interactiva), { $address }. A partir de: { $sources }.
export-csv-head = Magnitud,Valor,Unidad,Base,Descripción
export-csv-note = Nota
export-csv-source = Fuente
