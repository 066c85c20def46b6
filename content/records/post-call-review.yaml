format: 1
authority: kitakyushu
number: { ja: 神戸市消防局の様式, en: Kobe City Fire Bureau's form }
title: { ja: 口頭指導等事後検証票, en: Review of telephone instruction }
summary:
  ja: 1件の通報を、司令課の係長から検証委員会まで3段階で検証する神戸市の様式です。北九州の報告書に資料として載っています。
  en: Kobe's form takes one call through 3 stages of review, from the dispatch section chief to the review committee. The Kitakyushu report reproduces it.
cite: { ja: 研究4資料3, en: "Study 4, appendix 3" }
sections:
  - id: incident
    label: { ja: 事案, en: Incident }
    fields:
      - { id: station, label: { ja: 消防署, en: Fire station }, width: 3 }
      - { id: crew, label: { ja: 救急隊, en: Ambulance crew }, width: 3 }
      - id: date
        label: { ja: 年月日, en: Date }
        type: date
        width: 3
        query:
          ja: 原典の日付の欄には「平成」と印字されています。この様式では元号を省いています。
          en: The source prints the Heisei era in its date fields. This form leaves the era out.
      - { id: run-number, label: { ja: 出動番号, en: Run number }, width: 3 }
      - { id: shift, label: { ja: 司令課の係, en: Dispatch section }, width: 3 }
      - { id: call-taker, label: { ja: 受信者, en: Call taker }, width: 6 }
      - { id: qualification, label: { ja: 資格, en: Qualification }, width: 3 }
      - id: reason
        label: { ja: 検証対象区分, en: Why it is reviewed }
        type: many
        other: true
        options:
          - { ja: 市民などがAEDを使った, en: The public used an AED }
          - { ja: のど詰めなどの窒息, en: Choking or other suffocation }
          - { ja: 心肺停止に気づけなかった, en: An arrest was not recognised }
          - { ja: 係長・司令課員の判断, en: Chosen by the section chief and dispatch staff }
          - { ja: 救急係長の判断, en: Chosen by the ambulance section chief }
  - id: dispatch
    label: { ja: 指令状況, en: Dispatch }
    fields:
      - { id: received, label: { ja: 受信時刻, en: Call received }, type: time, width: 3 }
      - id: category
        label: { ja: 指令区分, en: Dispatch category }
        type: many
        width: 9
        other: true
        options:
          - { ja: 救急, en: Ambulance }
          - { ja: 特定, en: Special }
          - { ja: 支援, en: Support }
          - { ja: 救助, en: Rescue }
          - { ja: 火災, en: Fire }
      - { id: dispatched, label: { ja: 指令時刻, en: Dispatched }, type: time, width: 3 }
      - { id: delay, label: { ja: レスポンス遅延理由, en: Reason for a delayed response }, width: 9 }
      - { id: call, label: { ja: 通報内容等, en: What the caller reported }, type: text }
  - id: instruction
    label: { ja: 口頭指導内容, en: What was instructed }
    fields:
      - id: instructed
        label: { ja: 指導した手当, en: First aid instructed }
        type: many
        other: true
        options:
          - { ja: 意識の確認, en: Checking consciousness }
          - { ja: 呼吸の確認, en: Checking breathing }
          - { ja: 気道確保, en: Opening the airway }
          - { ja: 胸骨圧迫, en: Chest compressions }
          - { ja: 心肺蘇生, en: CPR }
          - { ja: 異物除去, en: Removing an object }
      - { id: not-instructed, label: { ja: 指導なし理由, en: Reason for giving no instruction } }
      - id: aed
        label: AED
        type: many
        width: 6
        options: [{ ja: AED指導, en: AED instruction }, { ja: AED地図情報活用, en: AED map used }]
      - { id: aed-detail, label: { ja: AED指導の状況, en: Details of AED instruction }, width: 6 }
      - id: doctor-car
        label: { ja: ドクターカー, en: Doctor car }
        type: many
        width: 3
        options: [{ ja: 該当, en: Involved }]
        query:
          ja: 原典は「ドクターカー」の前にチェック欄があるだけで、何に印を付けるのかは書かれていません。「該当」は、この様式で補った言葉です。
          en: The source has only a checkbox before "Doctor car", and does not say what a tick means. "Involved" is this form's own word.
      - { id: doctor-car-run, label: { ja: ドクターカーの出動, en: Whether it was sent }, width: 4 }
      - { id: requester, label: { ja: 要請者区分, en: Who requested it }, width: 5 }
  - id: bystander
    label: { ja: バイスタンダー処置, en: What bystanders did }
    fields:
      - id: given
        label: { ja: 行われた手当, en: First aid given }
        type: many
        other: true
        options:
          - { ja: 意識の確認, en: Checking consciousness }
          - { ja: 呼吸の確認, en: Checking breathing }
          - { ja: 気道確保, en: Opening the airway }
          - { ja: 胸骨圧迫, en: Chest compressions }
          - { ja: 心肺蘇生, en: CPR }
          - { ja: 異物除去, en: Removing an object }
      - { id: shocks, label: { ja: 除細動の実施回数, en: Shocks given }, unit: { ja: 回, en: times }, width: 3 }
      - { id: effective, label: { ja: 手当の有効性, en: Effect of the first aid }, width: 3 }
      - { id: understood, label: { ja: 口頭指導理解, en: Instruction understood }, width: 3 }
      - { id: aider, label: { ja: 処置者区分, en: Who gave it }, width: 3 }
      - { id: remarks, label: { ja: 備考, en: Remarks }, type: text }
  - id: first-review
    label: { ja: 一次検証, en: First review }
    note: { ja: 司令課の担当係長が行う, en: By the dispatch section chief in charge }
    fields:
      - { id: first-reviewer, label: { ja: 一次検証者の氏名, en: First reviewer's name }, width: 8 }
      - { id: first-date, label: { ja: 検証終了日, en: Completed on }, type: date, width: 4 }
      - id: first-call-taking
        label: { ja: 受信状況, en: Taking the call }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: first-assessment
        label: { ja: 状況評価, en: Assessment }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: first-content
        label: { ja: 指導内容, en: Instruction given }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: first-call-time
        label: { ja: 受信時間, en: Call-taking time }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: first-doctor-car
        label: { ja: ドクターカー連携, en: Work with doctor car }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: first-comments
        label: { ja: 一次検証のコメント, en: First review's comments }
        note: { ja: よかった点、不適切な点への指導、検討を要する点を短く, en: "Briefly: what was right, coaching on what was not, and what needs attention" }
        type: text
  - id: second-review
    label: { ja: 二次検証, en: Second review }
    fields:
      - id: second-body
        label: { ja: 実施者, en: Done by }
        width: 4
        query:
          ja: 原典では、二次検証の実施者が空欄です。研究4資料2には検証医師に依頼するとありますが、書き込む欄のままにしています。
          en: The source leaves blank who does the second review. Study 4, appendix 2 says that reviewing doctors are asked; the field is left to be written in.
      - { id: second-reviewer, label: { ja: 二次検証者の氏名, en: Second reviewer's name }, width: 4 }
      - { id: second-date, label: { ja: 検証終了日, en: Completed on }, type: date, width: 4 }
      - id: second-interview
        label: { ja: 聞き取り内容, en: What was asked }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: second-assessment
        label: { ja: 状況評価, en: Assessment }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: second-content
        label: { ja: 指導内容, en: Instruction given }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: second-call-time
        label: { ja: 受信時間, en: Call-taking time }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: second-doctor-car
        label: { ja: ドクターカー連携, en: Work with doctor car }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: second-result
        label: { ja: 検証結果, en: Result }
        type: one
        options:
          - { ja: A 優れている, en: A Excellent }
          - { ja: B 適切, en: B Appropriate }
          - { ja: C 消防局でのフィードバック, en: C Feedback within the bureau }
          - { ja: D 検証委員会で検討, en: D Refer to the review committee }
        query:
          ja: 原典では C に印が付いています。記入の残りと見て、印のない状態にしています。
          en: C is ticked in the source. That is taken for a leftover entry, and nothing is ticked here.
      - id: second-comments
        label: { ja: 二次検証のコメント, en: Second review's comments }
        note: { ja: よかった点、不適切な点への指導、検討を要する点を短く, en: "Briefly: what was right, coaching on what was not, and what needs attention" }
        type: text
  - id: third-review
    label: { ja: 三次検証, en: Third review }
    note: { ja: 検証委員会の検証医師が行う, en: By the review committee's doctors }
    fields:
      - { id: third-reviewer-1, label: { ja: 検証者1の氏名, en: Reviewer 1 }, width: 4 }
      - { id: third-reviewer-2, label: { ja: 検証者2の氏名, en: Reviewer 2 }, width: 4 }
      - { id: third-reviewer-3, label: { ja: 検証者3の氏名, en: Reviewer 3 }, width: 4 }
      - { id: third-reviewer-4, label: { ja: 検証者4の氏名, en: Reviewer 4 }, width: 4 }
      - { id: third-reviewer-5, label: { ja: 検証者5の氏名, en: Reviewer 5 }, width: 4 }
      - { id: third-date, label: { ja: 検証終了日, en: Completed on }, type: date, width: 4 }
      - id: verdict
        label: { ja: 総合判定, en: Overall finding }
        type: one
        options:
          - { ja: A 優れている, en: A Excellent }
          - { ja: B 通常対応, en: B Standard }
          - { ja: C 要改善, en: C Needs improvement }
      - id: third-comments
        label: { ja: 三次検証のコメント, en: Third review's comments }
        note: { ja: 全体を通した指導と、改善を要する点を短く, en: "Briefly: overall coaching, and what must improve" }
        type: text
  - id: closing
    label: { ja: 検証のあと, en: After the review }
    query:
      ja: 原典では、フィードバックの方法と検証済印が三次検証の下にあり、罫線は読み取れません。どの段階で終えた検証にも使う欄と見て分け、見出しを補いました。
      en: The source has the feedback and the seal below the third review, and its ruled lines are lost. They are taken to close a review that ends at any stage, and the heading is added.
    fields:
      - id: feedback
        label: { ja: フィードバックの方法, en: How it is fed back }
        type: many
        width: 10
        other: true
        options:
          - { ja: 個別指導, en: Individual coaching }
          - { ja: 課内研修, en: Team training }
          - { ja: マニュアル改善, en: Improving the manual }
      - { id: seal, label: { ja: 検証済印, en: "Seal: reviewed" }, type: stamp, width: 2 }
queries:
  - id: lost-options
    query:
      ja: 遅延理由、AED指導の状況、出動、要請者区分、手当の有効性、口頭指導理解、処置者区分は、原典に「該当なし」などの値だけが残っています。元は選択式と思われますが、選択肢が分からないので、自由に書く欄にしています。
      en: For the delay, AED details, doctor car run, requester, effect, understanding and first-aider, the source shows only a value such as "not applicable". They were probably drop-downs, but the options are lost, so they are fields to write in.
  - id: layout
    query:
      ja: 原典は口頭指導内容とバイスタンダー処置を左右に並べていますが、罫線が読み取れません。どの欄がどちらに属するかと、見出しのない欄の名前は復元です。
      en: The source sets the instruction and the bystanders' aid side by side, but its ruled lines are lost. Which fields belong to which, and the names of unlabelled fields, are a reconstruction.
