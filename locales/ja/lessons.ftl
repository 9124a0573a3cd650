lessons = レッスン
lessons-tour = はじめての10分間
lessons-class = 50分の授業
lessons-homework = 宿題：自分の国
lessons-write = 自分で作る
lessons-add = レッスンに追加

lessons-no-step = このレッスンに「{ $value }」というステップはありません。
lessons-no-view = レッスンに「{ $value }」という表示はありません。

lessons-steps = ステップ
lessons-step-of = ステップ{ $number }/{ $count }
lessons-step = { $number }. { $title }
lessons-step-answered = { $number }. { $title }（解答済み）
lessons-see-answers = 自分の解答を見る
lessons-keys = Page Down か → 答えを表示して次へ · Page Up か ← 戻る · A 答えの表示切り替え · F 式 · 1-9 スライダーを選ぶ · R リセット · Esc 終了

lessons-for-teacher = 教員向け
lessons-slides = スライド
lessons-worksheet = ワークシート
lessons-key = 解答例とメモ
lessons-share = 共有
lessons-edit-copy = コピーを編集
lessons-print = 印刷
lessons-back-to-lesson = レッスンに戻る
lessons-notes = 教員用メモ
lessons-your-name = 氏名
lessons-your-setting = 予想する設定

lessons-your-answers = あなたの解答
lessons-score = { $marked }問中{ $right }問正解です。
lessons-not-answered = 未解答です。
lessons-go-to-it = 問題へ
lessons-kept-in-browser = 解答はこのブラウザの中だけに残り、ほかの人には見えません。提出するには、保存か印刷をしてください。
lessons-kept-in-course = 解答と得点はコースに送信されます。
lessons-kept-nowhere = ここでは解答を保持できず、このページを離れると消えます。今のうちに保存か印刷をしてください。
lessons-save-answers = 解答を保存
lessons-start-again = 最初からやり直す
lessons-keep-answers = 解答を残す
lessons-erase-answers = 解答を消してやり直す
lessons-for-practice = 正解の計算と採点はブラウザの中で行うため、だれでも正解を調べられます。練習には向きますが、試験には向きません。記述式の解答は採点しません。
