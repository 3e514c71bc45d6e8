parking:
  es: ["¿Hay aparcamiento?"]
  en: ["Is there parking?"]
  ca: ["Hi ha aparcament?"]
