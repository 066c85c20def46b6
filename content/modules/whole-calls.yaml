format: 1
order: 90
title:
  ja: 通報を最初から最後まで
  en: Whole calls
summary:
  ja: 総仕上げです。内容を知らされない通報を、時間を計りながら受けます。
  en: The last stage. Take calls that you know nothing about, against the clock.
read: [guides/three-minutes, guides/staying-on-the-line]
protocols:
  - kitakyushu
  - yamagata/intake
  - yamagata/cpr
  - yamagata/choking
  - yamagata/bleeding
  - kochi/cpr
  - kochi/choking
  - kochi/bleeding
calls:
  - simulation-drill/choking-at-dinner
  - simulation-drill/stabbing
  - simulation-drill/chest-pain-street
  - random/1
  - random/2
length: 20
