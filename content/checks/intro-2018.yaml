# The article prints assumptions but no results, so its numbers all count as inputs.
claims: ../data/printed/claims.csv
