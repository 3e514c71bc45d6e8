# What is said in English to a caller who has a keypad and no screen.

samples: {key: "1", option: Ana García}

prompts:
  still_not_understood_by_phone: I am sorry, I still do not understand.
  keys_yes_or_no: On the keypad, press 1 for yes, or 2 for no.
  keys_figure: You can key it in, and end with the hash key.
  key_for: "{key} for {option}"
  keys_list: On the keypad, press {options}, or 0 to speak to a person.
  keys_person: To speak to a person, press 0.
