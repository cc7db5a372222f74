from sobrevida.cli import main

main()
