format: 1
kind: scenario
title:
  ja: 訓練通報2：22時30分、駅前から
  en: "Drill call 2: 22:30, from outside a station"
summary:
  ja: 携帯電話からの通報です。
  en: The call comes from a mobile phone.
cite:
  ja: 想定2
  en: Scenario 2
case:
  ja: 腹と太ももを包丁で刺された40歳の男性。出血が続き、心停止になる。
  en: A man of 40 is stabbed in the belly and thigh. He keeps bleeding, and arrests.
setup:
  - ja: 通報者は妻。駅の北口で、夫が知らない男に刺された。男は逃げ、警察官が来ている。手伝える人はいない。
    en: His wife calls from a station's north exit, where a stranger has stabbed him and fled. A police officer is there. Nobody can help her.
  - ja: 左の腹から血が流れ続けている。右の太ももには約20cmの包丁が刺さり、出血はわずか。あお向けで、顔は白く、息が荒い。
    en: The left of his belly is bleeding freely. A knife of about 20 cm is in his right thigh, which barely bleeds. He is on his back, pale and breathing hard.
  - ja: ビニール袋を持っている。止血も心肺蘇生も経験がない。止血は一度だけ断る。
    en: She has a plastic bag. She has never stopped bleeding or done CPR. She refuses once to press on the wound.
  - ja: ハンズフリーにするよう言われたら、電話を床に置く。言われなければ、話すたびに手当を中断する。
    en: Put the phone on the floor if told to go hands-free. Otherwise break off the first aid each time you speak.
queries:
  - id: knife
    query:
      ja: 原典では、包丁は太ももに刺さっているとも、そばに落ちているとも書かれている。通報者の返答と通話例に合わせ、刺さったままとした。
      en: The source has the knife both in the thigh and on the ground. It is left in the thigh, as the caller's brief and the sample call have it.
  - id: sample-omits
    query:
      ja: 原典の通話例は、チェック項目にある「反応がなくなったら知らせて」を言っていない。チェック項目のほうに従う。
      en: The source's sample call never asks to be told if he stops responding, though its checklist does. The checklist is followed.
  - id: numbering
    query:
      ja: 原典は同じ番号を二度使っている。別々の項目として数えた。胸骨圧迫中に励ます相手は、傷病者ではなく通報者と読んだ。
      en: The source uses one number twice; both points are counted. The one to encourage during compressions is read as the caller, not the patient.
  - id: time-to-arrest
    query:
      ja: 意識がなくなるのは、原典の想定では止血を始めて2分後、通話例では約40秒後。想定に合わせた。
      en: He loses consciousness 2 minutes after pressure begins in the source's brief, and after about 40 seconds in its sample call. The brief is followed.
  - id: quality
    query:
      ja: 原典は通話例の最後で、胸骨圧迫の質を保つ指導も確かめているが、番号の付いたチェック項目にはない。別の項目にはしていない。
      en: The source's sample call ends by asking whether the quality of compressions was kept up, but its numbered checklist does not. It is not a separate point here.
  - id: marking
    query:
      ja: 原典は「すぐに」などと書くだけで、秒数、必須の項目、合格点を定めていない。これらはこの教材で決めた目安である。
      en: The source says only "at once" or the like, and sets no time limit, essential point or pass mark. Those used here are this handbook's own.
protocols: [intake]
moves:
  - id: attacker
    ask:
      ja: 刺した人は、まだ近くにいますか。
      en: Is the attacker still nearby?
    wordings:
      - 犯人はどこにいますか
      - 加害者は逃げましたか
      - Has the person who stabbed him gone?
  - id: police
    ask:
      ja: 警察には連絡しましたか。
      en: Have the police been called?
    wordings:
      - 110番はしましたか
      - 警察官は来ていますか
      - Are the police there?
  - id: get-away
    say:
      ja: 刺した人が近くにいるなら、すぐ安全な所へ逃げてください。
      en: If the attacker is near, get away to somewhere safe now.
  - id: how-many
    ask:
      ja: けがをした人は、何人いますか。
      en: How many people are hurt?
    wordings:
      - ほかに刺された人はいますか
      - Is anyone else injured?
replies:
  address:
    ja: あおば区の、桜台駅の北口です！
    en: The north exit of Sakuradai Station, in Aoba-ku!
  confirm-place:
    ja: はい、北口を出てすぐの、交番の近くです。
    en: Yes, just outside the north exit, near the police box.
  caller-details:
    ja: 海野です。番号は、今かけている携帯です。
    en: Umino. The number is this mobile.
  what-happened:
    ja: 夫が刺されたんです！
    en: My husband's been stabbed!
  is-patient:
    ja: いえ、夫です。
    en: No, it's my husband.
  age-sex:
    ja: 40歳の男です。
    en: He's a man of 40.
  attacker:
    ja: 知らない男でした。もう走って逃げました。
    en: It was a stranger. He's run off.
  police:
    ja: 交番のお巡りさんが、もう来ています。
    en: An officer from the police box is already here.
  get-away:
    ja: あの男はもういません。お巡りさんもいます。
    en: He's gone. There's an officer here.
  safe-place:
    ja: 刺した男は逃げました。お巡りさんもいます。
    en: The man who did it has run off. There's an officer here.
  how-many:
    ja: 夫ひとりです。
    en: Only my husband.
  where-injured:
    ja: おなかと、そのあと脚を刺されました。
    en: In the belly, and then in the leg.
  forms#penetrating-injury:
    ja: はい、おなかを刺されています。
    en: Yes, he's stabbed in the belly.
  forms#injury-object:
    ja: 包丁です。
    en: A kitchen knife.
  anything-embedded:
    ja: 包丁が、脚に刺さったままです。
    en: The knife is still in his leg.
  leave-in-place:
    ja: 分かりました。包丁は動かしません。
    en: All right. I won't move the knife.
  bleeding-check:
    ja: おなかから、ひどく血が出ています。
    en: His belly is bleeding badly.
  still-bleeding:
    ja: おなかの血が、止まりません！
    en: His belly won't stop bleeding!
  blood-amount:
    ja: すごい量です。
    en: An awful lot.
  choking-check:
    ja: いえ、何も詰まっていません。
    en: No, he isn't choking.
  colour:
    ja: 顔が真っ白です。
    en: His face is white.
  have-gloves:
    ja: ビニール袋を持っています。
    en: I've got a plastic bag.
  gloves:
    ja: ビニール袋に手を入れました。
    en: My hand is in a plastic bag.
  press:
    ja: お、押さえています。
    en: I'm… I'm pressing.
  pressure-working:
    ja: 血は、止まりません。
    en: It isn't stopping.
  press-harder:
    ja: はい……さっきよりは、少し減った気がします。
    en: Yes… I think it's a little less than before.
  helpers:
    ja: 手を貸してくれる人はいません。
    en: There's nobody who can help me.
  call-help:
    ja: 誰か！……だめです、手の空いた人がいません。
    en: Somebody! …It's no good, nobody's free.
  swap:
    ja: 代わってくれる人がいません。
    en: There's nobody to take over.
  ask-aed:
    ja: どこにあるか分かりません。
    en: I don't know where there is one.
  fetch-aed:
    ja: 頼める人がいません。
    en: There's nobody I can send.
refusal:
  move: press
  says:
    ja: 無理です、怖くて触れません！
    en: I can't! I'm too scared to touch it!
  until: [encourage, calm, reassure]
stages:
  - id: bleeding
    label:
      ja: 出血が続いている
      en: Bleeding
    protocols: [bleeding, trauma]
    replies:
      patient-state:
        ja: あお向けに倒れていて、立てません。
        en: He's on his back and can't get up.
      check-response:
        ja: 意識はあります。
        en: He's conscious.
      check-breathing:
        ja: 息はしています。速くて荒いです。
        en: He's breathing, fast and hard.
    pleas:
      - ja: 早く来てよ！ 血がどんどん出ているの！
        en: Get here now! The blood is pouring out!
      - ja: お願い、夫を助けて。私は何をすればいいの？
        en: Please save him. What am I meant to do?
    model: [fire-or-ambulance, address, what-happened, dispatch, attacker, reassure, check-response, check-breathing, urgency-red, add-pa, where-injured, anything-embedded, leave-in-place, gloves, press, encourage, tell-me, helpers, pressure-working, press-harder, brief-crew]
    cue: [press]
    wait: 120
  - id: arrest
    label:
      ja: 心停止
      en: Cardiac arrest
    arrest: true
    report:
      ja: あなた？ あなた！……意識がないんです！
      en: Darling? Darling! …He's unconscious!
    protocols: [bleeding, cpr]
    replies:
      patient-state:
        ja: あお向けのまま、動きません。
        en: He's on his back, not moving.
      check-response:
        ja: 呼んでも、何の反応もありません。
        en: Nothing at all when I call.
      check-breathing:
        ja: 息をしていません。
        en: He isn't breathing.
      probe-breathing:
        ja: 胸も口も、動いていません。
        en: Neither his chest nor his mouth is moving.
    pleas:
      - ja: 早く来てよ！ 夫がもう動かないの！
        en: Get here now! He's stopped moving!
      - ja: お願い、助けて。私は何をすればいいの？
        en: Please help him. What am I meant to do?
    model: [check-breathing, declare-arrest, start-cpr, hand-position, compress, tempo, keep-going]
    cue: [compress]
    wait: 120
points:
  - id: reassure
    text:
      ja: 救急車が向かっていると伝えて、落ち着かせる
      en: Calm the caller by saying that the ambulance is on its way
    needs: [reassure]
  - id: attacker
    text:
      ja: 加害者や警察官のことを確かめ、通報者の安全を図る
      en: Ask about the attacker or the police, and see to the caller's safety
    needs: [attacker or police or get-away or safe-place]
    critical: true
  - id: knife
    text:
      ja: 包丁を抜かないよう注意する
      en: Warn her not to let the knife come out
    needs: [leave-in-place]
  - id: stop-bleeding
    text:
      ja: 袋や手袋で血に触れないようにさせて、止血させる
      en: Have her stop the bleeding, with a bag or gloves between her and the blood
    needs: [gloves, press]
    during: bleeding
    critical: true
  - id: report-unresponsive
    text:
      ja: 反応がなくなったら知らせるよう頼む
      en: Ask to be told if he stops responding
    needs: [tell-me]
    during: bleeding
  - id: compress-at-once
    text:
      ja: 反応がなくなったら呼吸を確かめ、すぐ胸骨圧迫の指導に入る
      en: When he stops responding, check breathing and go straight to teaching compressions
    needs: [check-breathing or probe-breathing, start-cpr or lay-flat or hand-position or compress]
    during: arrest
    in-order: true
    within: 60
  - id: compress-words
    text:
      ja: 胸骨圧迫のしかた（場所、強さ、速さ）を、分かりやすい言葉で伝える
      en: "Explain compressions plainly: where, how hard and how fast"
    needs: [compress, tempo]
    during: arrest
  - id: keep-going
    text:
      ja: 変化がなくても押し続けるよう励ます
      en: Urge her to keep pushing even if nothing changes
    needs: [keep-going]
  - id: helpers
    text:
      ja: 手伝える人が近くにいるかを確かめる
      en: Find out whether anyone nearby can help
    needs: [helpers or call-help or fetch-aed]
  - id: aed
    text:
      ja: 手伝える人がいれば、AEDの有無を確かめる（いないと確かめていれば可）
      en: If there is a helper, ask about an AED (met by finding that there is none)
    needs: [ask-aed or fetch-aed or helpers or call-help]
  - id: pa
    text:
      ja: 緊急度が高いと判断し、PA連携などを指令する
      en: Judge the call urgent, and add PA or the like
    needs: [urgency-red or declare-arrest, add-pa]
