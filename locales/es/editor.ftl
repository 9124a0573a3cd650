editor-title = Editor de lecciones
editor-drafts = Tus borradores
editor-new = Una lección nueva
editor-untitled = Sin título
editor-open = Abrir un archivo
editor-save = Guardar en un archivo
editor-discard = Eliminar borrador
    .question = ¿Eliminar este borrador de este navegador? No se puede deshacer.
editor-undo = Deshacer
editor-run = Abrir como estudiante
editor-back = Volver a editar

editor-opened = Se abrió { $name } como borrador nuevo.
editor-not-text = { $name } no es un archivo de texto. Una lección es Markdown, tal como lo escribe «Guardar en un archivo».
editor-unreadable = No se pudo leer { $name }.
editor-not-kept = Este navegador no conservará tu borrador cuando salgas de la página. Guárdalo en un archivo.
editor-full = Una lección puede tener { $most } pasos como máximo.
editor-too-large = Con eso la lección ocuparía más de { $most } MB, así que no se hizo.

editor-opening = Título e introducción
editor-has-fault = Hay que revisarlo
editor-add-step = Añadir un paso
editor-move-up = Subir
editor-move-down = Bajar
editor-remove-step = Quitar
editor-removed = Se quitó el paso. «Deshacer» lo recupera.
editor-how-to-add = También puedes cerrar esto, preparar cualquier figura, incluso con tus propios datos, y pulsar «Añadir a lección». Tu borrador se guarda mientras escribes.

editor-lesson-title = Título de la lección
editor-step-title = Título del paso
editor-text = Texto
    .help = Una línea en blanco empieza un párrafo. **Dos asteriscos** ponen negrita, y una línea que empieza por un guion es un elemento de una lista.
editor-insert-number = Insertar un número de la figura
editor-choose = Elige…
editor-notes-help = Las notas solo se muestran con las soluciones.

editor-figure = Figura
editor-no-figure = Sin figura
editor-set-start = Fijar cómo empieza la figura
editor-controls = Controles que tienen los estudiantes
editor-parts = Partes que ven los estudiantes
editor-keep = Valores que acompañan al estudiante de un paso a otro

editor-preview = Vista previa: lo que ve un estudiante
editor-moving-start = Lleva la figura a donde empieza el paso. Cada cambio se guarda.
editor-moving-answer = Lleva la figura a la respuesta. Cada cambio se guarda.
editor-done = Listo

editor-question = Pregunta
editor-no-question = Sin pregunta
editor-kind-number = Escribir un número
    .help = El estudiante predice uno de los números de la figura. Tú nunca escribes la respuesta: la calcula la figura.
editor-kind-choice = Elegir una opción
    .help = Marca la opción correcta con el botón redondo que tiene al lado.
editor-kind-sliders = Ajustar los deslizadores
    .help = El estudiante mueve los deslizadores hasta que un número alcanza su objetivo. Indica el objetivo en tu pregunta.
editor-kind-draw = Dibujar la línea
    .help = El estudiante esboza una línea antes de verla.
editor-kind-write = Redactar unas frases
    .help = No se corrige. Después, el estudiante ve tu explicación.
editor-ask = Lo que preguntas
editor-value = El número del que trata
editor-line = La línea que hay que dibujar
editor-line-of = { $chart }: { $line }
editor-line-number = línea { $number }
editor-no-lines = Esta vista de la figura no tiene ninguna línea que dibujar. Elige otra vista u otra figura.
editor-option = Opción { $number }
editor-option-is-right = La opción { $number } es la correcta
editor-remove-option = Quitar la opción { $number }
editor-add-option = Añadir una opción
editor-set-answer = Llevar la figura a la respuesta
editor-answer-needed = Lleva la figura a la respuesta, para fijar el objetivo.
editor-answer-is-start = La respuesta está en la figura tal como empieza. Para preguntar «¿y si…?», lleva la figura a la respuesta.
editor-answer-is-set = Cuando el estudiante responde, la figura pasa al estado que fijaste.
editor-answer-is = La respuesta es { $answer }.
editor-within = Margen que se da por correcto
    .help = En la unidad del número, o en puntos si es un porcentaje. Déjalo vacío para usar un margen habitual.
editor-why = Explicación, que se muestra después

editor-share-title = Compartir esta lección
editor-share-link = Copiar enlace
    .help = Abre la lección. El enlace a una lección tuya la contiene entera, así que copia uno nuevo después de cada cambio.
editor-share-frame = Copiar marco
    .help = Para pegarlo en el editor HTML de una página de Canvas, de Moodle o de tu propio sitio.
editor-share-file = Guardar en un solo archivo
    .help = Para que los estudiantes lo descarguen y lo abran. No necesita conexión.
editor-share-scorm = Guardar paquete SCORM
    .help = Para subirlo a Moodle o Canvas como SCORM 1.2. Informa de la finalización, la puntuación y las respuestas, y continúa donde lo dejó el estudiante.
editor-share-markdown = Guardar Markdown
    .help = El texto y los datos de la lección, para conservarlos o pasárselos a otro docente.
editor-share-faults =
    { $count ->
        [one] Esta lección tiene un error, que los estudiantes verían.
       *[other] Esta lección tiene { $count } errores, que los estudiantes verían.
    }
editor-share-no-link = Esta lección no cabe en un enlace ni en un marco. Compártela en un solo archivo o como paquete SCORM.
editor-share-long = El enlace es largo, y algunos programas de correo cortan los enlaces así. Pruébalo antes de enviarlo, o comparte un archivo.
editor-share-local = La dirección de este sitio es local de tu equipo o de tu red, así que un enlace o un marco no les funcionará a los estudiantes. Un archivo o un paquete, sí.
