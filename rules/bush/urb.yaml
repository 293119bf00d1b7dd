# These vendors count every bush on a shaft in the contact factor, touching or not.
format: 2
family: bush
method: URB and NBS
vendors: [URB, NBS]

rules:
  contact_factor:
    value: contact_factors(per_guide)
    source: urb-011, p. 624
