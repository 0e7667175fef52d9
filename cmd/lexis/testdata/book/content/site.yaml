title: 'Žďár </style><b>"x"'
publisher: An invented office
