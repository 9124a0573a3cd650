api-no-figure = No existe la figura «{ $id }». Las figuras son: { $ids }.
api-not-an-object = Los parámetros deben ser un objeto, como {"{"} age: 30 {"}"}.
api-wrong-type = { $name } debe ser un número o una cadena.
