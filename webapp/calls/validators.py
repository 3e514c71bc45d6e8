from recognizer.language import get_language


def can_be_said(name: str) -> bool:
    spanish = get_language("es")
    words = spanish.words(name)
    return bool(words) and all(map(spanish.pronunciations, words))
