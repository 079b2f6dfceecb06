cooling, overheat =
overheat        OR   pumps valve
pumps           TRAN
^EOS
cooling, pumps =
pumps           2/3  pump_a pump_b pump_c
^EOS
