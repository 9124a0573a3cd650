lesson-fault = { $line }行目：{ $why }
lesson-too-large = このレッスンは、Nuptiaで開ける上限の{ $most } MBを超えています。
lesson-too-many-steps = このレッスンはステップが{ $most }個を超えています。2つに分けてください。
lesson-no-title = レッスンにタイトルがありません。ファイルでは、「# 」で始まる最初の行がタイトルです。
lesson-unclosed-block = このブロックが閉じられていません。バッククォート3つの行で終えてください。
lesson-second-block = ここにはすでに「{ $name }」ブロックがあるため、これはテキストとして表示します。

lesson-no-figure = 「{ $name }」という図はありません。図は次のとおりです：{ $names }。
lesson-no-parameter = この図には、引き継げる「{ $name }」というパラメータがありません。
lesson-no-part = この図には、表示できる「{ $name }」がありません。あるのは{ $names }です。
lesson-part-sentence = グラフの下の説明文
lesson-no-number = この状態の図には「{ $name }」の数値がありません。図の値は{ $names }です。
lesson-slot-needs-figure = 「{ $name }」が波かっこで囲まれていますが、このステップにはそれを計算する図がありません。
lesson-too-many-states = 1つのステップで数値を引用できるほかの状態は、{ $most }個までです。

lesson-needs-figure = この種類の問題には、同じステップに図が必要です。
lesson-no-kind = 問題には「kind」が必要です。{ $kinds }のいずれかを指定してください。
lesson-unread-line = 「{ $text }」は問題の項目ではないか、2回指定されています。前の行の続きなら、字下げしてください。
lesson-needs-ask = 問題文（「ask」）がありません。
lesson-needs-value = どの数値を問うのか（「value」）が指定されていません。
lesson-needs-then = 答えでのスライダーの状態（「then」）が指定されていません。
lesson-bad-within = 正解とする誤差の範囲（「within」）は、0以上の数値にしてください。
lesson-bad-count = 「{ $name }」は1以上の整数にしてください。
lesson-bad-options = 選択問題には、空でない選択肢が2〜{ $most }個必要で、そのうち1つだけを「right」にします。
lesson-no-slider-moves = 答えの状態（「then」）で値の変わるスライダーがないため、合わせるものがありません。
lesson-already-there = 図が初めから答えの状態なので、合わせるものがありません。
lesson-no-chart = 線を描くグラフとして指定されたものがありません。この表示のグラフは{ $count }個です。
lesson-no-line = 描く線として指定されたものがありません。このグラフの線は{ $count }本です。
