# What is said in Catalan to a caller who has a keypad and no screen.

samples: {key: "1", option: Ana García}

prompts:
  still_not_understood_by_phone: Ho sento, encara no l'entenc.
  keys_yes_or_no: Amb el teclat, premi l'u per dir sí, o el 2 per dir no.
  keys_figure: Ho pot marcar al teclat, i acabar amb el coixinet.
  key_for: "{key} per a {option}"
  keys_list: Amb el teclat, premi {options}, o 0 per parlar amb una persona.
  keys_person: Per parlar amb una persona, premi 0.
