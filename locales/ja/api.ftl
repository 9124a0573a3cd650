api-no-figure = 「{ $id }」という図はありません。図は次のとおりです：{ $ids }。
api-not-an-object = パラメータは {"{"} age: 30 {"}"} のようなオブジェクトで指定してください。
api-wrong-type = { $name }は数値か文字列で指定してください。
