! The textbook recurrence for N fermions in a three-dimensional trap.
program recurrence
  implicit none
  integer :: particles, n, k
  real(8) :: beta
  real(8), allocatable :: one(:), z(:)
  character(64) :: word

  call get_command_argument(1, word)
  read (word, *) particles
  call get_command_argument(2, word)
  read (word, *) beta
  one = [((-1)**(k - 1) / (2 * sinh(k * beta / 2))**3, k = 1, particles)]
  allocate (z(0:particles))
  z(0) = 1
  do n = 1, particles
    z(n) = dot_product(one(1:n), z(n - 1:0:-1)) / n
  end do
  print *, sum([(one(k) * 1.5d0 / tanh(k * beta / 2) * z(particles - k), k = 1, particles)]) / z(particles)
end program
