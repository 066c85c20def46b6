# Model-labelled: worked out from the source document.
form:
  source: Study 3, Appendix 1, form 4
  red: [tearing-pain, near-faint, recent-injury, chest-pain, breathless]
  yellow: []
  otherwise: yellow
  first: []
  follow-up: 4
