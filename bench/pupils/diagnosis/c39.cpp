#include <iostream>
#include <string>
int main()
{
    std::string linia;
    std::getline(std::cin, linia);
    if (linia[0] == '9')
        std::cout << 7 + 7 + 9;
    else
        std::cout << "-1";
}
