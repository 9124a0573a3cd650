reading-role =
    .place = Lugar
    .year = Año
    .age = Edad
    .sex = Sexo
    .status = Estado civil
    .duration = Años de matrimonio
    .age-at-union = Edad a la primera unión
    .measure = Lo que se mide
    .sum = Sumar sus partes
    .pick = Conservar una parte
    .ignore = Sin usar

reading-measure =
    .women = Mujeres
    .births = Nacimientos
    .married-women = Mujeres casadas
    .cohabiting-women = Mujeres en unión consensual
    .unmarried-women = Mujeres no casadas
    .married-births = Nacimientos dentro del matrimonio
    .cohabiting-births = Nacimientos de madre en unión consensual
    .unmarried-births = Nacimientos fuera del matrimonio
    .w = Proporción de casadas (W)
    .rw = Tasa de fecundidad de las casadas (rw)
    .ru = Tasa de fecundidad de las no casadas (ru)
    .asfr = Tasa de fecundidad de todas las mujeres (ASFR)
    .bw = Proporción de nacimientos dentro del matrimonio (bw)
    .bu = Proporción de nacimientos fuera del matrimonio (bu)
    .ever-married = Proporción de alguna vez casadas
    .ever-married-exact = Proporción de alguna vez casadas a edad exacta
    .single = Proporción de solteras
    .survivors = Supervivientes de una tabla de mortalidad
    .children-ever-born = Hijos nacidos vivos por mujer
    .infants = Hijos propios menores de un año
    .weight = Peso muestral

reading-standing =
    .married = Casadas
    .cohabiting = En unión consensual
    .unmarried = No casadas
    .other = No casadas, como situación aparte
    .unknown = No consta
    .total = Total de todos los estados civiles
    .ignore = Sin usar

reading-unit =
    .one = Por mujer, o de 0 a 1
    .hundred = Porcentaje
    .thousand = Por mil
    .ten-thousand = Por diez mil
    .hundred-thousand = Por cien mil

reading-moment =
    .start = A principios de año
    .middle = A mitad de año, o como media
    .end = A fin de año

reading-decimal =
    .point = Punto: 1,234.5
    .comma = Coma: 1.234,5

reading-dash =
    .zero = Cero
    .unknown = Dato desconocido

reading-ages =
    .five-year = Grupos quinquenales
    .as-given = Como vienen en el archivo
    .total = Solo el total de todas las edades

reading-age-definition =
    .completed = La edad en años cumplidos
    .reached = La edad que cumple durante el año

reading-counting =
    .unique = Una vez
    .multiple = Una vez por hijo

reading-contradictions =
    .refuse = Rechazarlas
    .keep = Conservarlas, para comparar fuentes

reading-alphabet =
    .windows-1252 = Europeo occidental
    .macintosh = Europeo occidental, en un Mac
    .windows-1250 = Centroeuropeo
    .iso-8859-2 = Centroeuropeo, ISO
    .windows-1251 = Cirílico
    .windows-1253 = Griego
    .windows-1254 = Turco
    .windows-1257 = Báltico
    .shift-jis = Japonés
    .gbk = Chino simplificado
    .big5 = Chino tradicional
    .euc-kr = Coreano

reading-scale =
    .ones = Tal como están
    .thousands = En miles
    .millions = En millones
    .other = Para multiplicar por { $scale }

reading-accept = Los números son correctos: usarlos
reading-block-rows = Filas { $first } a { $last }
reading-titled = { $name }: { $title }

reading-control =
    .sheet = Hoja
    .block = Bloque
    .encoding = Alfabeto
    .decimal = Separador decimal
    .dash = Un guion significa
    .population = Nombre de la población
    .year = Año
    .date = Cuándo se contó a las mujeres
    .measure = Los números son
    .scale = Los recuentos vienen
    .column = { $name } ({ $examples }…)
    .pick = Parte de { $name } que se conserva
    .status = Estado civil { $label }
    .unit = Unidad de { $measure }
    .ages = Grupos de edad
    .age-definition = La edad de la madre es
    .counting = Contar a una madre de gemelos
    .contradictions = Filas cuyas columnas no concuerdan
    .plausible = Un resultado inverosímil

reading-layout =
    .rates = Tasas
    .counts = Recuentos
    .ever-married = Alguna vez casadas
    .first-unions = Primeras uniones
    .life-table = Tabla de mortalidad
    .durations = Tasas por duración
    .children-ever-born = Hijos nacidos vivos
    .own-children = Hijos propios
