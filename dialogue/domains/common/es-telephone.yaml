# What is said in Spanish to a caller who has a keypad and no screen.

samples: {key: "1", option: Ana García}

prompts:
  still_not_understood_by_phone: Lo siento, sigo sin entenderle.
  keys_yes_or_no: Con el teclado, pulse 1 para sí, o 2 para no.
  keys_figure: Puede marcarlo en el teclado, y terminar con almohadilla.
  key_for: "{key} para {option}"
  keys_list: Con el teclado, pulse {options}, o 0 para hablar con una persona.
  keys_person: Para hablar con una persona, pulse 0.
