# yaml-language-server: $schema=../schema/request.schema.json
# The binomial code word (|0> + sqrt(3)|6>)/2.
name: binomial
target:
  binomial: {logical: 0, order: 2, spacing: 2}
