page-title = { $figure } · Nuptia
page-motto = Cómo el matrimonio moldea la fecundidad
page-site = Sitio
page-language = Idioma
page-figures = Figuras
page-all-figures = Todas las figuras
page-tour = Guía
page-glossary = Glosario
page-all-terms = Todos los términos
page-colophon = Nuptia es software libre. No envía nada a ninguna parte: todos los números se calculan en tu navegador.
page-translations = Los textos en español y en japonés los escribió un modelo de lenguaje, y aún no los ha revisado un hablante nativo. Para corregirlos o añadir un idioma, edita los archivos de texto de la carpeta «locales» del código de Nuptia, como explica docs/languages.md.

page-link-ignored = Se ignoró parte de este enlace: { $faults }
page-change-from-baseline = Cambio respecto a la referencia
page-the-point = El punto. Se mueve con las teclas de flecha.
page-the-marks = Las marcas. Se recorren con las teclas de flecha.
page-the-marks-to-pick = Las marcas. Se recorren con las teclas de flecha, y con Intro se elige una.
page-tables-failed = No se pudieron cargar las tablas de esta figura. Comprueba la conexión.
page-try-again = Reintentar
page-formula = Fórmula
page-tables = Tablas
page-sources = Fuentes y advertencias
page-standing = { $caption }.
page-note = Nota

page-more-settings = Más opciones
page-presets = Casos predefinidos
page-play = Animar
    .spoken = Animar los años
page-pause = Pausar
    .spoken = Pausar los años
page-typed = { $name }, valor escrito
page-search = Escribe un nombre
page-remove = Quitar { $name }
page-no-match = Nada coincide con «{ $query }».
page-replaces-first =
    { $most ->
        [one] Solo se puede mostrar uno, así que el nuevo lo sustituye.
       *[other] Se pueden mostrar { $most }, así que el nuevo sustituye al primero.
    }

page-reset = Reiniciar
page-pin = Fijar referencia
page-unpin = Soltar referencia
page-your-data = Tus datos
page-present = Presentar
page-stop-presenting = Dejar de presentar
page-presenting-keys = 1-9 elegir deslizador · ← → moverlo · RePág y AvPág cambiar de figura · Q pregunta · A revelar · F fórmula · V vista · Y animar años · B fijar referencia · R reiniciar · Esc salir
page-sources-and-table = Fuentes y tabla
page-open-in-nuptia = Abrir en Nuptia

page-exercises = Predice y comprueba
page-try-it = Probar
page-tour-step = { $number } de { $count }: { $title }
page-back = Atrás
page-next = Siguiente
page-finish = Terminar

page-close = Cerrar
page-did-not-work = No funcionó: { $why }
page-colours = Colores
page-light = Claros
page-dark = Oscuros
page-readers-own = Los de quien lee

page-export = Exportar
    .title = Exportar esta figura
page-save-svg = Guardar SVG
    .help = Nítida a cualquier tamaño, con su título, sus valores y sus fuentes.
page-save-png = Guardar PNG
    .help = Lo mismo, como imagen para diapositivas.
page-save-csv = Guardar CSV
    .help = Todos los números, para una hoja de cálculo.
page-save-one-file = Guardar en un solo archivo
    .help = La figura interactiva, para que los estudiantes la descarguen y la abran. No necesita conexión.
page-copy-link = Copiar enlace
    .help = Abre la figura tal como está ahora.
page-copy-citation = Copiar cita
    .help = Con el enlace y las fuentes.
page-print = Imprimir
    .help = Una hoja para repartir, con los ejercicios.

page-embed = Insertar
    .title = Insertar esta figura
page-controls-to-show = Controles que se muestran
page-preview = Vista previa
page-copy-for = Copiar para { $host }
page-snippet-for = Código para { $host }
page-for-html = HTML simple
    .help = Pégalo en cualquier lugar de una página.
page-for-canvas = Canvas
    .help = Pégalo en el editor HTML de una página. Canvas ajusta el tamaño del marco.
page-for-moodle = Moodle
    .help = Pégalo en la vista de código fuente de una página o de un área de texto.
page-for-quarto = Quarto
    .help = Pégalo en un archivo .qmd. Funciona también en documentos autocontenidos.
