## What the JavaScript API says of a call that it refuses.

api-no-figure = There is no figure “{ $id }”. The figures are: { $ids }.
api-not-an-object = The parameters must be an object, such as {"{"} age: 30 {"}"}.
api-wrong-type = { $name } must be a number or a string.
