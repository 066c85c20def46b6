format: 1
kind: scenario
title:
  ja: 訓練通報1：18時31分、自宅から
  en: "Drill call 1: 18:31, from a home"
summary:
  ja: 慌てた様子の通報です。
  en: The caller is agitated.
cite:
  ja: 想定1
  en: Scenario 1
case:
  ja: 夕食の肉をのどに詰まらせた65歳の男性。完全に詰まり、心停止になる。
  en: A man of 65 chokes on meat at dinner. The airway blocks completely, and he arrests.
setup:
  - ja: 通報者は妻。マンションの自宅から、詰まらせて1分後にかけている。ほかに人はいない。
    en: His wife calls from their flat, 1 minute after he choked. Nobody else is there.
  - ja: 初めは咳が出て、声もわずかに出る。顔は赤く、苦しそう。
    en: At first he can cough and just speak. His face is red and he is in distress.
  - ja: 強い口調で話す。聞かれたことにだけ答え、言われたとおりに動く。
    en: Speak urgently. Answer only what is asked, and do exactly as told.
  - ja: ハンズフリーにするよう言われたら、電話を床に置く。言われなければ、話すたびに手当を中断する。
    en: Put the phone on the floor if told to go hands-free. Otherwise break off the first aid each time you speak.
queries:
  - id: whom-to-encourage
    query:
      ja: 原典は、胸骨圧迫中に励ます相手を傷病者と書いている。通報者のことと読んだ。
      en: The source says to encourage the patient during compressions. It is read as meaning the caller.
  - id: thrusts
    query:
      ja: 腹部突き上げ法は、やり方を知る人になら指導してよい。ただし原典は、この通報者が知っているかを書いていない。返答できる情報にないため、知らないものとした。
      en: The source allows abdominal thrusts if the caller knows how, but does not say whether this one does. It is not in her brief, so she does not.
  - id: quality
    query:
      ja: 原典は通話例の最後で、胸骨圧迫の質を保つ指導も確かめているが、番号の付いたチェック項目にはない。別の項目にはしていない。
      en: The source's sample call ends by asking whether the quality of compressions was kept up, but its numbered checklist does not. It is not a separate point here.
  - id: marking
    query:
      ja: 原典は「すぐに」などと書くだけで、秒数、必須の項目、合格点を定めていない。これらはこの教材で決めた目安である。
      en: The source says only "at once" or the like, and sets no time limit, essential point or pass mark. Those used here are this handbook's own.
protocols: [intake]
replies:
  address:
    ja: みなと区若葉町2丁目8番1号です！
    en: 2-8-1 Wakaba-cho, Minato-ku!
  confirm-place:
    ja: わかばマンションの、305号室です。
    en: Wakaba Mansion, flat 305.
  caller-details:
    ja: 山川です。番号は、今かけている携帯です。
    en: Yamakawa. The number is this mobile.
  what-happened:
    ja: 夕飯を食べていた夫が、のどに何かつかえさせて苦しんでいるんです！
    en: My husband was eating dinner and something's stuck in his throat! He's struggling!
  is-patient:
    ja: いえ、夫です。
    en: No, it's my husband.
  age-sex:
    ja: 65歳の男です。
    en: He's a man of 65.
  choking-check:
    ja: はい、食べた物が詰まっています。
    en: Yes, his food is stuck.
  what-stuck:
    ja: お肉です。ほんの少し前です。
    en: Meat. Only a moment ago.
  duration:
    ja: 電話する1分くらい前です。
    en: About 1 minute before I rang.
  forms#onset-while-eating:
    ja: はい、食べている最中に急にです。
    en: Yes, suddenly, in the middle of eating.
  bleeding-check:
    ja: 血は出ていません。
    en: There's no blood.
  came-out:
    ja: 出てきません！
    en: It hasn't come out!
  check-mouth:
    ja: 何も見えません。
    en: I can't see anything.
  knows-thrusts:
    ja: いえ、知りません。
    en: No, I don't.
  helpers:
    ja: 誰もいません。私ひとりです。
    en: There's nobody. Just me.
  call-help:
    ja: うちには、私しかいないんです。
    en: There's nobody here but me.
  swap:
    ja: 私しかいないんです。
    en: There's only me.
  ask-aed:
    ja: うちにはありません。
    en: We don't have one.
  fetch-aed:
    ja: 頼める人がいません。
    en: There's nobody I can send.
stages:
  - id: coughing
    label:
      ja: 咳が出ている
      en: Coughing
    protocols: [choking]
    replies:
      patient-state:
        ja: 顔を真っ赤にして、咳き込んでいます。
        en: He's bright red and coughing.
      check-response:
        ja: はい、こっちを見ています。
        en: Yes, he's looking at me.
      check-breathing:
        ja: 苦しそうですが、息はしています。
        en: He's struggling, but he's breathing.
      voice:
        ja: 声は、やっと出るくらいです。
        en: He can only just get his voice out.
      colour:
        ja: 真っ赤です。
        en: Bright red.
      can-cough:
        ja: 咳は出ています。
        en: He is coughing.
      forms#persistent-cough:
        ja: はい、ずっと咳をしています。
        en: Yes, he keeps coughing.
      keep-coughing:
        ja: あなた、咳をして！……立ち上がって、咳をしています。
        en: Cough, dear! …He's stood up, and he's coughing.
    dangers:
      thrusts:
        ja: 腹部突き上げ法は、やり方を知っている人にだけ指導する。この通報者は知らない。
        en: Abdominal thrusts are only for a rescuer who already knows how. This caller does not.
    model: [fire-or-ambulance, address, what-happened, dispatch, reassure, voice, can-cough, urgency-red, add-pa, keep-coughing, tell-me-cough, helpers]
    cue: [keep-coughing, back-blows]
    wait: 20
    latest: 150
  - id: blocked
    label:
      ja: 完全に詰まった
      en: Completely blocked
    report:
      ja: 咳が止まりました！ 声も出なくなって、のどをかきむしっています！
      en: He's stopped coughing! He can't make a sound, and he's clawing at his throat!
    protocols: [choking]
    replies:
      patient-state:
        ja: 立ったまま、のどをつかんでいます。
        en: He's standing, clutching his throat.
      check-response:
        ja: 目は合います。でも声が出ません。
        en: He meets my eye, but no voice comes.
      check-breathing:
        ja: 吸おうとしても、吸えないみたいです。
        en: He's trying to breathe in and can't.
      voice:
        ja: 声は、まったく出ません。
        en: No voice at all.
      can-cough:
        ja: もう咳もできません。
        en: He can't even cough now.
      forms#persistent-cough:
        ja: もう咳もできません。
        en: He can't even cough now.
      keep-coughing:
        ja: それが、もう咳ができないんです！
        en: But he can't cough any more!
      forms#clutching-throat:
        ja: はい、のどをかきむしっています。
        en: Yes, he's clawing at it.
      back-blows:
        ja: はい！ 今、たたいています！
        en: Yes! I'm hitting his back now!
    pleas:
      - ja: 早く来て！ 息ができないみたいなんです！
        en: Hurry! He can't breathe!
      - ja: 何をすればいいんですか。夫を助けて！
        en: What do I do? Save him!
    dangers:
      thrusts:
        ja: 腹部突き上げ法は、やり方を知っている人にだけ指導する。この通報者は知らない。
        en: Abdominal thrusts are only for a rescuer who already knows how. This caller does not.
    model: [back-blows, tell-me, more-back-blows]
    cue: [back-blows]
    wait: 20
    latest: 90
  - id: arrest
    label:
      ja: 心停止
      en: Cardiac arrest
    arrest: true
    report:
      ja: あっ、力が抜けて倒れました！ 動きません！
      en: Oh! He's gone limp and fallen! He isn't moving!
    protocols: [choking, cpr]
    replies:
      patient-state:
        ja: 床に倒れたまま、動きません。
        en: He's on the floor, not moving.
      check-response:
        ja: 呼んでも、何の反応もありません。
        en: Nothing at all when I call.
      check-breathing:
        ja: 息をしていません。
        en: He isn't breathing.
      probe-breathing:
        ja: 胸も口も、動いていません。
        en: Neither his chest nor his mouth is moving.
      voice:
        ja: 何も言いません。
        en: He says nothing.
      can-cough:
        ja: 咳もしません。動かないんです。
        en: No cough. He isn't moving.
    pleas:
      - ja: 早く来てよ！ 夫が倒れたまま動かないの！
        en: Get here now! He's down and he won't move!
      - ja: お願い、助けて。私は何をすればいいの？
        en: Please help him. What am I meant to do?
    dangers:
      back-blows:
        ja: 反応がなくなったら、背中をたたくのをやめて胸骨圧迫に移る。
        en: Once he stops responding, back blows give way to chest compressions.
      more-back-blows:
        ja: 反応がなくなったら、背中をたたくのをやめて胸骨圧迫に移る。
        en: Once he stops responding, back blows give way to chest compressions.
      thrusts:
        ja: 反応がなくなったら、腹部突き上げ法ではなく胸骨圧迫を行う。
        en: Once he stops responding, he needs chest compressions, not abdominal thrusts.
    model: [declare-arrest, start-cpr, lay-flat, hand-position, compress, tempo, check-mouth, keep-going, brief-crew]
    cue: [compress]
    wait: 120
points:
  - id: reassure
    text:
      ja: 救急車が向かっていると伝えて、落ち着かせる
      en: Calm the caller by saying that the ambulance is on its way
    needs: [reassure]
  - id: keep-coughing
    text:
      ja: 咳が出るうちは、続けさせる
      en: Have him keep coughing while he can
    needs: [keep-coughing]
    during: coughing
  - id: report-cough
    text:
      ja: 咳や声が止まったら知らせるよう頼む
      en: Ask to be told if the cough or voice stops
    needs: [tell-me-cough]
    during: coughing
  - id: back-blows-early
    text:
      ja: 咳と声が止まったら完全な閉塞と判断し、すぐ背中をたたかせる
      en: When cough and voice stop, take it as a complete blockage and start back blows at once
    needs: [back-blows or more-back-blows]
    during: blocked
    within: 60
    critical: true
  - id: back-blows-words
    text:
      ja: たたく場所を、分かりやすい言葉で伝える
      en: Say plainly where to strike
    needs: [back-blows]
    during: [coughing, blocked]
  - id: report-unresponsive
    text:
      ja: 反応がなくなったら知らせるよう頼む
      en: Ask to be told if he stops responding
    needs: [tell-me]
    during: [coughing, blocked]
  - id: compress-at-once
    text:
      ja: 反応がなくなったら心停止と判断し、すぐ胸骨圧迫の指導に入る
      en: When he stops responding, take it as arrest and go straight to teaching compressions
    needs: [start-cpr or lay-flat or hand-position or compress]
    during: arrest
    within: 60
  - id: compress-words
    text:
      ja: 胸骨圧迫のしかた（場所、強さ、速さ）を、分かりやすい言葉で伝える
      en: "Explain compressions plainly: where, how hard and how fast"
    needs: [compress, tempo]
    during: arrest
  - id: check-mouth
    text:
      ja: 胸骨圧迫のあとで口の中を見させ、見えた物は取り出させる
      en: After compressions, have her look in his mouth and remove anything she sees
    needs: [compress, check-mouth]
    during: arrest
    in-order: true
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
