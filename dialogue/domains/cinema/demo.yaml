# Invented films. Each plays at the same times every day.
- film: {title: El faro del fin del mundo, genre: aventuras, rating: "7", minutes: 118,
         synopsis: Una farera y su nieto buscan un barco perdido en la niebla.}
  showings: [[Cine Central, "1", "17:00"], [Cine Central, "1", "20:00"], [Cine Central, "1", "22:30"]]
- film: {title: La última cosecha, genre: drama, rating: "12", minutes: 104,
         synopsis: Tres hermanas vuelven al pueblo para vender el viñedo de su padre.}
  showings: [[Cine Central, "2", "18:15"], [Cine Central, "2", "20:45"]]
- film: {title: Un dragón en la cocina, genre: animación, rating: TP, minutes: 88,
         synopsis: Un dragón sin fuego quiere ser el mejor cocinero del reino.}
  showings: [[Cine Central, "2", "12:00"], [Cine Central, "2", "16:00"], [Cine Alameda, "1", "17:30"]]
- film: {title: Vecinos de alquiler, genre: comedia, rating: "7", minutes: 97,
         synopsis: Una pareja contrata a unos actores para que su edificio parezca feliz.}
  showings: [[Cine Alameda, "1", "19:45"], [Cine Alameda, "1", "22:00"]]
- film: {title: Órbita cero, genre: ciencia ficción, rating: "12", minutes: 131,
         synopsis: La tripulación de una estación espacial recibe un mensaje de sí misma.}
  showings: [[Cine Alameda, "2", "18:00"], [Cine Alameda, "2", "21:00"], [Cine Central, "3", "19:30"]]
- film: {title: La casa de los susurros, genre: terror, rating: "16", minutes: 101,
         synopsis: Una restauradora oye voces tras las paredes de un viejo hotel.}
  showings: [[Cine Central, "3", "22:15"]]
