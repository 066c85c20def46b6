format: 1
order: 70
title:
  ja: そのほかの応急手当
  en: Other first aid
summary:
  ja: やけど、指の切断、エピペンなどの口頭指導と、させてはいけないことを学びます。
  en: Instructions for burns, a severed finger, the EpiPen and more, and what a caller must never be told to do.
read:
  - yamagata/burns
  - yamagata/amputation
  - yamagata/epipen
  - kochi/burns
  - kochi/amputation
  - kochi/seizure
  - kochi/bites
  - kochi/poisoning
protocols:
  - yamagata/burns
  - yamagata/amputation
  - yamagata/epipen
  - kochi/burns
  - kochi/amputation
  - kochi/seizure
  - kochi/bites
  - kochi/poisoning
length: 15
