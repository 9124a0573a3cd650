question-your-answer = あなたの解答
question-check = 答え合わせ
question-hand-in = 解答を保存
question-reveal = 答えを表示
question-again = もう一度
question-revise = 書き直す
question-ask-one = 問題を出す
question-next = 次の問題
question-leave = 図に戻る
question-covered = 解答すると図が表示されます。
question-now-at = { $label }：現在{ $value }。
question-characters = { $count }/{ $most }文字

question-type-a-number = 数値を入力してください。だいたいの予想でかまいません。
question-far-too-large = 答えとしては大きすぎます。単位を確かめてください。
question-two-readings = その数値は2通りに読めます。桁区切りは入れないでください。
question-pick-one = まず選択肢を1つ選んでください。
question-write-first = まず何か書いてください。
question-no-value = この状態の図には、その数値がありません。スライダーを戻してください。
question-draw-first = まずグラフに線を描いてください。

question-how-to-draw = 最初の点は示してあります。グラフの上をドラッグして続きを描きます。キーボードでは大きな点に移動し、上下キーで動かし、左右キーで別の点を選びます。
question-draw-title = 線を描く
question-your-line = あなたの線
question-sketch-at = 横軸が{ $at }のところで、あなたの線は{ $height }です。

question-right = 正解です。
question-wrong = 正解ではありません。
question-saved = あなたの解答です。
question-you-said = あなたの答えは{ $guess }でした。
question-you-reached = あなたの設定では{ $guess }になりました。
question-you-chose = あなたの選択：
question-right-option = 正解：
question-you-drew = あなたの線のずれは、平均で{ $gap }です。最も離れているのは横軸が{ $at }のところで、あなたの線は{ $guess }、図では{ $answer }です。
question-answer-is = 図の値は{ $answer }です（{ $basis }）。差が{ $within }以内なら正解です。
question-setting-is = 答えは{ $answer }です。差が{ $within }以内なら正解です。
question-one-way = 設定の一例：{ $solution }
question-line-within = ずれが平均で{ $within }以内なら正解です。
