host-title = Nuptia: cómo el matrimonio moldea la fecundidad
host-description = Figuras interactivas sobre cómo el matrimonio moldea la fecundidad, para la docencia y para tus propios datos.

host-language-name = Español
host-language-offer = Leer esta página en español
host-no-language = lang={ $value } no es ninguna de estas opciones: { $options }.
host-language-not-loaded = No se pudo cargar el idioma, así que esto está en inglés. Comprueba la conexión e inténtalo de nuevo.

host-scripts-off = Esta es una imagen fija. Necesita JavaScript para moverse, y JavaScript está desactivado.
host-saved-still = Esta es una imagen fija, porque aquí JavaScript está desactivado. Para ver la figura interactiva, descarga este archivo y ábrelo en tu navegador.
host-still = Esta es una imagen fija.
host-not-drawn = Esta figura no se puede dibujar aquí.
host-needs-wasm = Necesita WebAssembly, que este navegador o la política de seguridad de la página ha bloqueado, o que no se pudo cargar.
host-too-old = Este navegador es demasiado antiguo para la figura interactiva, que necesita Chrome o Edge 109, Firefox 121, Safari 16.4 o una versión posterior.
host-open-on-site = Ábrela en su propio sitio.
host-crashed = Nuptia se ha detenido por un error propio. Recarga la página para continuar. Este enlace guarda el estado en que estaba, para reabrirlo o para informar del error:
host-not-fetched = No se pudo cargar { $name }. Comprueba la conexión e inténtalo de nuevo.
host-importer-not-loaded = No se pudo cargar el lector de archivos. Comprueba la conexión e inténtalo de nuevo.

host-saved = Se guardó { $name }.
host-copied = Copiado.
host-close = Cerrar
host-by-hand = Cópialo a mano
host-by-hand-content = El contenido que hay que copiar
host-text-by-hand = Un marco puede bloquear las descargas. Si no empezó ninguna, copia este texto en un archivo llamado { $name }.
host-picture-by-hand = Un marco puede bloquear las descargas. Si no empezó ninguna, haz clic derecho en esta imagen.
host-clipboard-blocked = Aquí el portapapeles está bloqueado. El texto está seleccionado, listo para copiar.
host-address-is-local = Esta dirección es local de tu equipo o de tu red, así que no les funcionará a los estudiantes. Publica antes el sitio, o usa «Exportar» y luego «Guardar en un solo archivo».

host-data-in-link = Los datos viajan dentro del enlace.
host-data-in-tab = Los datos no caben en un enlace, así que se quedan en esta pestaña. Para compartirlos, usa «Exportar» y luego «Guardar en un solo archivo».
host-data-not-kept = Los datos no caben en un enlace, y este navegador no los conservará si recargas la página. Usa «Exportar» y luego «Guardar en un solo archivo».
host-data-removed = Se han quitado tus datos.
host-data-not-shared = Tus datos no caben en un enlace, así que los demás no los verán. Usa «Exportar» y luego «Guardar en un solo archivo».
host-data-left-behind = Los datos de este enlace no cabían en él, así que se muestra el ejemplo incluido. Pide el archivo guardado a quien lo creó.
host-data-too-long = Los datos de este enlace son más largos de lo que Nuptia llega a escribir, y se ignoraron.
host-data-unknown = Los datos de este enlace están en un formato que esta versión no conoce.
host-data-damaged = Los datos de este enlace están dañados o incompletos, y se ignoraron.

host-lesson-unknown = Nuptia no incluye la lección «{ $value }». Incluye estas: { $options }.
host-lesson-left-behind = Esta lección no cabía en su enlace. Pide el archivo guardado a quien la creó.
host-lesson-newer = La lección de este enlace está en un formato que esta versión no conoce.
host-lesson-damaged = La lección de este enlace está dañada o incompleta. Pide de nuevo el enlace, o el archivo guardado, a quien la creó.
host-lesson-needs-script = Esta lección necesita JavaScript, que aquí está desactivado. Descarga este archivo y ábrelo en tu navegador.
host-editor-not-loaded = No se pudo cargar el editor de lecciones. Comprueba la conexión e inténtalo de nuevo.
