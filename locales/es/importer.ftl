importer-title = Tus datos
importer-close = Cerrar
importer-intro = Nacimientos y mujeres por edad y estado civil, o las tasas que se obtienen de ellos. Nada sale de tu navegador.

importer-files = Elegir archivos
    .drop = o suéltalos aquí
    .formats = CSV, TSV, xlsx, xls, ods, JSON-stat o PC-Axis. Los nacimientos y las mujeres pueden estar en archivos distintos.
importer-paste = Pegar celdas
    .label = Celdas copiadas de una hoja de cálculo, con sus encabezados
    .use = Usar estas celdas
importer-pasted = Celdas pegadas
importer-type =
    .title = Escribir una tabla pequeña
    .kind = Tipo de tabla
    .hint = Un año en blanco repite el de arriba. Los encabezados son la fila 1.
    .cell = { $column }, fila { $row }
    .no-room = Estas celdas no caben aquí. Usa «Pegar celdas».
    .use = Usar esta tabla
    .add-row = Añadir una fila
importer-typed = Tabla escrita
importer-typed-rates = Tasas
    .table = Tasas que hay que escribir
    .hint = En cada fila, tres cualesquiera de los cinco valores dan los otros dos. W y bw son proporciones o porcentajes; rw, ru y ASFR son por mil.
importer-typed-counts = Recuentos
    .table = Recuentos que hay que escribir
    .hint = El número de mujeres, y el de los hijos que tuvieron en un año.
importer-templates = Descargar una plantilla
    .hint = Archivos CSV con números inventados, para sobrescribirlos.

importer-question = Una pregunta
importer-samples = En el archivo:
importer-choose = Elige…
importer-another-sheet = Añadir otra hoja
importer-remove-file =
    .shown = Quitar
    .spoken = Quitar { $name }
importer-columns-and-labels = Corregir una columna o una etiqueta
importer-cells-of = Las celdas de { $name }
importer-row = Fila
importer-key =
    .value = Números leídos
    .label = Sus etiquetas
    .unused = Sin usar
importer-rows-shown =
    { $all ->
        [one] Una fila.
       *[other] Se muestran { $shown } de { $all } filas.
    }
importer-notes = Suposiciones hechas y filas omitidas

importer-is-this-right = ¿Es correcto?
importer-loaded-before = Cargado antes
importer-place-in-year = { $name }, { $year }
importer-place-in-years = { $name }, de { $first } a { $last }
importer-subject =
    .births-by-status = { $place }: nacimientos por edad y estado civil de la madre
    .births = { $place }: nacimientos por edad de la madre
    .rates-by-status = { $place }: tasas de fecundidad por edad y estado civil de la mujer
    .rates = { $place }: tasas de fecundidad por edad de la mujer
    .women-by-status = { $place }: mujeres por edad y estado civil
    .women = { $place }: mujeres por edad
    .ever-married = { $place }: mujeres alguna vez casadas, por edad
    .unions = { $place }: mujeres por edad y por edad a la primera unión
    .survivors = { $place }: una tabla de mortalidad femenina
    .durations = { $place }: tasas de fecundidad de las casadas, por edad y años de matrimonio
importer-check =
    .tfr = TGF de { $tfr }
    .partial-tfr = TGF de { $tfr } entre los { $from } y los { $to } años
    .births = { $births } nacimientos
    .women = { $women } mujeres
importer-read =
    .alone = { $subject }.
    .checked = { $subject }; { $check }.
    .in-year = { $subject }; { $check } en { $year }.
importer-others-named = También se leyó: { $names }.
importer-others-counted =
    { $count ->
        [one] Se leyó una población más.
       *[other] Se leyeron { $count } poblaciones más.
    }
importer-chart =
    .rates = Nacimientos por mil mujeres
    .births = Nacimientos por año de edad
    .women = Mujeres por año de edad
    .married = Mujeres casadas
    .within-marriage = Nacimientos dentro del matrimonio
    .ever-married = Mujeres alguna vez casadas
    .unions = Mujeres por edad a la primera unión
    .survivors = Supervivientes
    .durations = Nacimientos por mil recién casadas
importer-title-in-year = { $title }, { $year }
importer-line =
    .all = Todas
    .married = Casadas
    .unmarried = No casadas
importer-figures =
    { $count ->
        [0] Ninguna figura puede mostrar esto todavía
        [one] Una figura puede mostrar esto
       *[other] { $count } figuras pueden mostrar esto
    }
importer-next-table =
    { $count ->
        [one] Para usar una figura más, añade { $table }.
       *[other] Para usar { $count } figuras más, añade { $table }.
    }
importer-table =
    .births = los nacimientos por edad y estado civil de la madre, del mismo lugar y los mismos años
    .women = las mujeres por edad y estado civil, del mismo lugar y los mismos años
    .both = los nacimientos y las mujeres, ambos por edad y estado civil

importer-rows = Las filas leídas
    .legend = Las tasas son por mil mujeres. La cursiva indica un valor derivado; la raya, uno desconocido.
importer-unknown = –
importer-under = Menos de { $age }
importer-rates = Tasas
    .export = Exportar las tasas como CSV
importer-counts = Recuentos por estado civil
    .export = Exportar los recuentos como CSV
importer-ever-married = Proporciones de alguna vez casadas
    .export = Exportar las proporciones de alguna vez casadas como CSV
importer-unions = Primeras uniones
    .export = Exportar las primeras uniones como CSV
importer-survivors = Supervivientes
    .export = Exportar las supervivientes como CSV
importer-durations = Tasas por duración
    .export = Exportar las tasas por duración como CSV
importer-column =
    .population = Población
    .year = Año
    .age = Edad
    .status = Estado civil
    .women = Mujeres
    .births = Nacimientos
    .w = Casadas (W)
    .bw = En el matrimonio (bw)
    .ever-married = Alguna vez casadas
    .age-at-union = Edad a la primera unión
    .survivors = Supervivientes
    .duration = Años de matrimonio
    .rate = Nacimientos por mil
    .married-women = Mujeres casadas
    .unmarried-women = Mujeres no casadas
    .married-births = Nacimientos dentro del matrimonio
    .unmarried-births = Nacimientos fuera del matrimonio

importer-reading =
    { $count ->
        [one] Leyendo un archivo…
       *[other] Leyendo { $count } archivos…
    }
importer-progress = Leyendo
importer-cancel = Cancelar
importer-cancelled = Se canceló la lectura.
importer-unchanged = Los datos cargados antes no han cambiado.
importer-came-with-page = Estos datos venían con la página. Los archivos nuevos los sustituirán.
importer-loaded =
    .shown = Tus datos están en la figura.
    .elsewhere = Tus datos están cargados, pero la figura abierta no puede mostrarlos.
    .nowhere = Tus datos están cargados, pero ninguna figura puede mostrarlos todavía.
importer-show =
    .here = Mostrar en la figura
    .there = Mostrar en «{ $title }»
importer-remove = Quitar mis datos
importer-not-loaded = No se pudo cargar el lector de archivos. Comprueba la conexión e inténtalo de nuevo.
importer-unreadable = { $name }: es una carpeta, o ha cambiado desde que lo elegiste. Vuelve a elegir el archivo.
importer-crashed = El lector se detuvo: un archivo está dañado o es demasiado grande para la memoria de este navegador. Guarda la tabla como CSV y prueba así.
importer-not-taken = Las tablas se leyeron, pero la página no pudo recibirlas. Prueba con menos lugares o menos años.
